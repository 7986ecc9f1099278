import { leftOf } from '../../geometry/polygons.ts';
import type { Vector } from '../../geometry/vector.ts';
import { quantile } from './polyline.ts';

const LEAST_POINTS = 50;
const JITTER_M = 0.5;
const ZIGZAG_SHARE = 0.5;

/** Whether a line jitters from side to side, as a receiver's does. A drawn one keeps turning the same way for a while. */
export function isNoisy(line: readonly Vector[]): boolean {
  if (line.length < LEAST_POINTS) return false;
  const asides = line.slice(1, -1).map((point, i) => leftOf({ from: line[i], to: line[i + 2] }, point));
  const zigzags = asides.filter((asideM, i) => asideM * asides[i && i - 1] < 0).length;
  return zigzags > ZIGZAG_SHARE * asides.length && quantile(asides.map(Math.abs), 0.5) > JITTER_M;
}
