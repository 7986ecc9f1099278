import type { JSX } from 'preact';
import './car-number.css';

/** The relative luminance at which black and white contrast equally. */
const MID_LUMINANCE = 0.179;

/** Black or white, whichever reads better on a livery. */
export function inkOn(colour: string): string {
  const channel = (at: number): number => ((parseInt(colour.slice(at, at + 2), 16) / 255 + 0.055) / 1.055) ** 2.4;
  return 0.2126 * channel(1) + 0.7152 * channel(3) + 0.0722 * channel(5) > MID_LUMINANCE ? '#000' : '#fff';
}

/** A car's number on its colour. */
export function CarNumber({ colour, number }: { colour: string; number?: number }): JSX.Element {
  return (
    <span class="car-number" style={{ background: colour, color: inkOn(colour) }}>
      {number}
    </span>
  );
}
