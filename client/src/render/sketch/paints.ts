import type { Theme } from '../../../../shared/src/world/theme.ts';
import { mixed, rgb, type Rgb } from '../gpu/colour.ts';

export const WHITE: Rgb = [0.93, 0.93, 0.91];
export const CONCRETE: Rgb = [0.7, 0.7, 0.68];
export const STEEL: Rgb = [0.5, 0.53, 0.57];
export const CHARCOAL: Rgb = [0.16, 0.17, 0.2];
export const GLASS: Rgb = [0.12, 0.19, 0.27];
export const TIMBER: Rgb = [0.58, 0.4, 0.25];
export const SAFETY_ORANGE: Rgb = [1, 0.48, 0.1];

/** The theme's colours for props, parsed once. */
export interface Paints {
  foliage: Rgb[];
  walls: Rgb[];
  roofs: Rgb[];
  accents: Rgb[];
  kerb: Rgb[];
  rock: Rgb;
  barrier: Rgb;
  marking: Rgb;
  /** For lettering on the verge. */
  vergeInk: Rgb;
  lamp: Rgb;
  areLampsOn: boolean;
}

export function paintsOf({ palette, light, terrain }: Theme): Paints {
  return {
    foliage: palette.foliage.map(rgb),
    walls: palette.walls.map(rgb),
    roofs: palette.roofs.map(rgb),
    accents: palette.accents.map(rgb),
    kerb: palette.kerb.map(rgb),
    rock: rgb(palette.rock),
    barrier: rgb(palette.barrier),
    marking: rgb(palette.marking),
    vergeInk: mixed(rgb(palette.verge), rgb(terrain.cover === 'snow' ? palette.kerb[0] : palette.marking), 0.7),
    lamp: rgb(light.lamp),
    areLampsOn: light.time !== 'day',
  };
}
