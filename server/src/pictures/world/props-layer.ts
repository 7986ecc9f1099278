import { outlineOf } from '../../../../shared/src/geometry/polygons.ts';
import type { Prop } from '../../../../shared/src/world/props/prop.ts';
import { isNatural } from '../../../../shared/src/world/props/sizes.ts';
import type { Theme } from '../../../../shared/src/world/theme.ts';
import { disc, filled, shadowOf } from './shapes.ts';

export function propsLayer(props: readonly Prop[], theme: Theme): string {
  const shadows = props.map((prop) => footprint({ ...prop, ...shadowOf(prop, prop.heightM, theme) }, '#000'));
  return `<g opacity="0.25">${shadows.join('')}</g>${props.map((prop) => footprint(prop, colourOf(prop, theme))).join('')}`;
}

function footprint(prop: Prop, colour: string): string {
  return isNatural(prop.kind) ? disc(prop, prop.radiusM, colour) : filled([outlineOf(prop)], colour);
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
