import { rectangle } from '../../../../shared/src/world/polygons.ts';
import { isNatural } from '../../../../shared/src/world/props/sizes.ts';
import type { Theme } from '../../../../shared/src/world/theme.ts';
import type { Prop } from '../../../../shared/src/world/world.ts';
import { disc, filled } from './shapes.ts';

/** A map's shadows are shorter than the game's, so that they hide nothing. */
const SHADOW_PER_HEIGHT = 0.2;

export function propsLayer(props: readonly Prop[], theme: Theme): string {
  const azimuth = (theme.light.sun.azimuthDeg * Math.PI) / 180;
  const shadows = props.map((prop) => {
    const castM = prop.heightM * SHADOW_PER_HEIGHT;
    return footprint({ ...prop, x: prop.x - castM * Math.sin(azimuth), y: prop.y - castM * Math.cos(azimuth) }, '#000');
  });
  return `<g opacity="0.25">${shadows.join('')}</g>${props.map((prop) => footprint(prop, colourOf(prop, theme))).join('')}`;
}

function footprint(prop: Prop, colour: string): string {
  return isNatural(prop.kind)
    ? disc(prop, prop.radiusM, colour)
    : filled([rectangle(prop, prop.lengthM, prop.widthM)], colour);
}

function colourOf({ kind, variant }: Prop, { palette }: Theme): string {
  if (kind === 'rock') return palette.rock;
  if (kind === 'vent') return palette.shallows;
  if (kind === 'lamp' || kind === 'brakingBoard' || kind === 'gantry') return palette.marking;
  const choices = isNatural(kind)
    ? palette.foliage
    : kind === 'house' || kind === 'cabin'
      ? palette.roofs
      : palette.accents;
  return choices[variant % choices.length];
}
