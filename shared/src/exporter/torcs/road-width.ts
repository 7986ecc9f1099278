import type { Track } from '../../track/track.ts';
import { radiusOf, type Arc } from './arc.ts';

/** TORCS finds a car by its angle about an arc's centre, which must therefore lie beyond the road's inner edge. */
export const INNER_RADIUS_M = 0.5;
/** No corner narrows the whole lap to less than this. */
const LEAST_WIDTH_M = 6;

/** TORCS's road has one width all round. The median is the nearest to ours. */
export function medianWidth({ left, right, count }: Track): number {
  return left.edgeM.map((leftM, i) => leftM + right.edgeM[i]).sort()[count >> 1];
}

/** As much of a width as fits the tightest arc, in whole centimetres. */
export function fittingWidth(wantedM: number, arcs: readonly Arc[]): number {
  const tightestM = arcs.reduce((leastM, arc) => Math.min(leastM, radiusOf(arc)), Infinity);
  const roomM = Math.max(LEAST_WIDTH_M, 2 * tightestM - INNER_RADIUS_M);
  return Math.round(100 * Math.min(wantedM, roomM)) / 100;
}
