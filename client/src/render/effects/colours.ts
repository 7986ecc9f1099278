import { rgb, type Rgb } from '../gpu/colour.ts';

export const WHITE: Rgb = [1, 1, 1];

/** Near black or near white, whichever stands out on this colour. */
export function contrasting(hex: string): string {
  const [red, green, blue] = rgb(hex);
  return 0.3 * red + 0.59 * green + 0.11 * blue > 0.56 ? '#14171f' : '#f7f7f4';
}
