import type { JSX } from 'preact';

const METALS = ['gold', 'silver', 'bronze'];

/** For a place in the first three, or else its empty outline. */
export function Trophy({ place }: { place: number | null | undefined }): JSX.Element {
  const metal = place ? METALS.at(place - 1) : undefined;
  const colour = `var(--${metal ?? 'line'})`;
  return (
    <svg class="trophy" viewBox="0 0 48 48" role="img" aria-label={metal ? `A ${metal} trophy` : 'No trophy yet'}>
      <path d="M13 10H5q0 13 11 14M35 10h8q0 13-11 14" fill="none" stroke={colour} stroke-width="3" />
      <path d="M12 5h24v11q0 12-9 15v6h6l2 7H13l2-7h6v-6q-9-3-9-15z" fill={colour} />
      {metal && (
        <path d="M17 9v7q0 6 4 9" fill="none" stroke="#fff" stroke-width="2.5" stroke-linecap="round" opacity="0.7" />
      )}
    </svg>
  );
}
