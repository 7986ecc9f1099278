import type { JSX } from 'preact';

/** A car from above, facing right, on 88 by 42 SVG units. */
export function CarPicture({ colour, transform }: { colour: string; transform?: string }): JSX.Element {
  return (
    <g transform={transform}>
      <path d="M14 1h14v40H14zM60 2h13v38H60z" fill="#465169" />
      <path d="M6 7q14-5 28-1h20q20-4 28 4 7 11 0 22-8 8-28 4H34q-14 4-28-1z" fill={colour} />
      <path d="M8 18h78v2H8zM8 22h78v2H8z" fill="#fff" opacity="0.75" />
      <path d="M50 11l9-2q7 12 0 24l-9-2q2-10 0-20zM31 12l-9 1q-3 8 0 16l9 1z" fill="#10151f" />
      <path d="M76 10l5 3 1 3-5-2zM76 32l5-3 1-3-5 2z" fill="#fff" />
      <rect x="1" y="4" width="7" height="34" rx="1.5" fill="#465169" />
    </g>
  );
}
