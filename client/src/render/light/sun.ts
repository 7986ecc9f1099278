import type { Vector } from '../../../../shared/src/geometry/vector.ts';
import type { Theme } from '../../../../shared/src/world/theme.ts';
import { rgb, scaled, type Rgb } from '../gpu/colour.ts';

/** Scenery is seen from a little to the south: each metre of height is drawn this far to the north. */
export const LEAN = 0.32;

/** Lower than this, a tree's shadow would cross several tiles. */
const LOWEST_SUN_DEG = 16;

export interface Sun {
  /** The unit vector towards it. */
  x: number;
  y: number;
  z: number;
  /** Where the shadow of a point one metre up falls. */
  shadow: Vector;
  /** The unit vector along which shadows run. */
  alongX: number;
  alongY: number;
  /** Of the shadow of something one metre tall. */
  shadowLength: number;
}

export function sunOf({ sun }: Theme['light']): Sun {
  const azimuth = (sun.azimuthDeg * Math.PI) / 180;
  const elevation = (Math.max(LOWEST_SUN_DEG, sun.elevationDeg) * Math.PI) / 180;
  const x = Math.sin(azimuth) * Math.cos(elevation);
  const y = Math.cos(azimuth) * Math.cos(elevation);
  const z = Math.sin(elevation);
  const along = { alongX: -Math.sin(azimuth), alongY: -Math.cos(azimuth) };
  return { x, y, z, shadow: { x: -x / z, y: -y / z }, ...along, shadowLength: Math.cos(elevation) / z };
}

export function lightColours({ sun, ambient }: Theme['light']): { sunColour: Rgb; skyColour: Rgb } {
  return { sunColour: scaled(rgb(sun.colour), sun.strength), skyColour: scaled(rgb(ambient.colour), ambient.strength) };
}
