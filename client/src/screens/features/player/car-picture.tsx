import type { JSX } from 'preact';

const TYRES = 'M13 2h11v6H13zM13 34h11v6H13zM63 3h10v5H63zM63 34h10v5H63z';

/** A car from above, facing right, on 88 by 42 SVG units. */
export function CarPicture({ colour, transform }: { colour: string; transform?: string }): JSX.Element {
  return (
    <g transform={transform}>
      <path d="M18 8v26M63 7l5 14-5 14M72 7l-4 14 4 14" fill="none" stroke="#6b7690" stroke-width="1.5" />
      <path d={TYRES} fill="#3a4459" stroke="#3a4459" stroke-width="3" stroke-linejoin="round" />
      <path d="M8 17l18-2q5-7 13-7h9q5 0 6 7l31 4v4l-31 4q-1 7-6 7h-9q-8 0-13-7L8 25z" fill={colour} />
      <path d="M1 7h8v28H1zM79 4h4l4 17-4 17h-4z" fill={colour} />
      <path d="M4 7h2v28H4zM10 20h74v2H10z" fill="#fff" opacity="0.8" />
      <rect x="39" y="16.5" width="16" height="9" rx="4.5" fill="#10151f" />
      <circle cx="45" cy="21" r="3" fill="#fff" />
    </g>
  );
}
