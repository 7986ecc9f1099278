import type { Track } from '../../track/track.ts';
import { radiusOf, type Arc } from './arc.ts';

/** TORCS finds a car by its angle about an arc's centre, which should therefore lie beyond the road's inner edge. */
export const INNER_RADIUS_M = 0.5;
/** A corner that needs more than this folds in our track too, and narrowing the whole lap does not help a car round it. */
const MOST_NARROWING_M = 1;

/** TORCS's road has one width all round. The median is the nearest to ours. */
export function medianWidth({ left, right, count }: Track): number {
  return left.edgeM.map((leftM, i) => leftM + right.edgeM[i]).sort()[count >> 1];
}

/** The width in whole centimetres, and a little narrower if it then fits the tightest arc. */
export function fittingWidth(wantedM: number, arcs: readonly Arc[]): number {
  const tightestM = arcs.reduce((leastM, arc) => Math.min(leastM, radiusOf(arc)), Infinity);
  const roomM = 2 * tightestM - INNER_RADIUS_M;
  const widthM = roomM < wantedM - MOST_NARROWING_M ? wantedM : Math.min(wantedM, roomM);
  return Math.round(100 * widthM) / 100;
}
