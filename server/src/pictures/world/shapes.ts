import type { Vector } from '../../../../shared/src/geometry/vector.ts';
import type { Theme } from '../../../../shared/src/world/theme.ts';

/** A map's shadows are shorter than the game's, so that they hide nothing. */
const SHADOW_PER_HEIGHT = 0.2;

export function shadowOf({ x, y }: Vector, heightM: number, { light }: Theme): Vector {
  const azimuth = (light.sun.azimuthDeg * Math.PI) / 180;
  const castM = heightM * SHADOW_PER_HEIGHT;
  return { x: x - castM * Math.sin(azimuth), y: y - castM * Math.cos(azimuth) };
}

/** A centimetre is finer than any map shows. */
function short(value: number): number {
  return Math.round(value * 100) / 100;
}

function pathData(lines: readonly (readonly Vector[])[], end: '' | 'z'): string {
  return lines.map((line) => `M${line.map(({ x, y }) => `${short(x)} ${short(y)}`).join(' ')}${end}`).join('');
}

/** Rings that lie inside others are holes. */
export function filled(rings: readonly (readonly Vector[])[], colour: string, attributes = ''): string {
  return rings.length === 0 ? '' : `<path d="${pathData(rings, 'z')}" fill="${colour}" ${attributes}/>`;
}

export function stroked(
  lines: readonly (readonly Vector[])[],
  colour: string,
  widthM: number,
  attributes = '',
): string {
  if (lines.length === 0) return '';
  return `<path d="${pathData(lines, '')}" fill="none" stroke="${colour}" stroke-width="${widthM}" ${attributes}/>`;
}

export function disc({ x, y }: Vector, radiusM: number, colour: string): string {
  return `<circle cx="${short(x)}" cy="${short(y)}" r="${short(radiusM)}" fill="${colour}"/>`;
}
