import jsQR from 'jsqr';
import { stripVTControlCharacters } from 'node:util';

const PIXELS = 4;

/** What a camera would read from a QR code, given as rows of dark and light squares. */
export function scan(isDark: boolean[][]) {
  const [width, height] = [PIXELS * isDark[0].length, PIXELS * isDark.length];
  const shade = (at: number) => (isDark[Math.floor(at / width / PIXELS)][Math.floor((at % width) / PIXELS)] ? 0 : 255);
  const picture = Uint8ClampedArray.from({ length: 4 * width * height }, (_, i) => (i % 4 === 3 ? 255 : shade(i >> 2)));
  return jsQR(picture, width, height, { inversionAttempts: 'dontInvert' })?.data;
}

/** The same, from a terminal's half blocks. */
export function scanText(text: string, isInkDark: boolean) {
  const rows = stripVTControlCharacters(text)
    .split('\n')
    .filter((row) => /^[█▀▄ ]+$/.test(row));
  return scan(
    rows.flatMap((row) => ['█▀', '█▄'].map((inked) => [...row].map((block) => inked.includes(block) === isInkDark))),
  );
}
