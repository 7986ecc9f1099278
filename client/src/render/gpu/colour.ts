import { lerp } from '../../../../shared/src/geometry/scalar.ts';

/** Red, green and blue, each from 0 to 1. */
export type Rgb = readonly [number, number, number];

export function rgb(hex: string): Rgb {
  const value = parseInt(hex.slice(1), 16);
  return [(value >> 16) / 255, ((value >> 8) & 255) / 255, (value & 255) / 255];
}

export function scaled([red, green, blue]: Rgb, factor: number): Rgb {
  return [red * factor, green * factor, blue * factor];
}

export function mixed(from: Rgb, to: Rgb, share: number): Rgb {
  return [lerp(from[0], to[0], share), lerp(from[1], to[1], share), lerp(from[2], to[2], share)];
}

export const PURE_WHITE: Rgb = [1, 1, 1];

/** Near black or near white, whichever stands out on this colour. */
export function contrasting(hex: string): string {
  const [red, green, blue] = rgb(hex);
  return 0.3 * red + 0.59 * green + 0.11 * blue > 0.56 ? '#14171f' : '#f7f7f4';
}
