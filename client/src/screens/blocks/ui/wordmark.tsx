import type { JSX } from 'preact';

const LETTERS = [
  'M6 0v48M34 0v48M6 24h28',
  'M52 48V17L63 6h17v42M52 30h28',
  'M98 0v48',
  'M116 48V6h17a10.5 10.5 0 0 1 0 21h-17M130 27l13 28',
  'M162 48V6h17a11.5 11.5 0 0 1 0 23h-17',
  'M207 0v48',
].join('');

/** The last letter is a hairpin bend. */
const BEND = 'M226 48V22.5a16 16 0 0 1 32 0V48';

export function Wordmark(): JSX.Element {
  return (
    <svg class="wordmark" viewBox="-11 0 277 48" fill="none" role="img" aria-label="Hairpin">
      <g transform="skewX(-12)">
        <path d={LETTERS} stroke="currentColor" stroke-width="12" />
        <path d={BEND} stroke="var(--accent)" stroke-width="13" />
        <path d={BEND} stroke="currentColor" stroke-width="1.8" stroke-dasharray="6 4.6" />
      </g>
    </svg>
  );
}
