import { limitRise, smoothLoop } from '../../geometry/loop.ts';
import { magnitude } from '../../geometry/vector.ts';
import { visitCrowdedPairs } from '../../generator/geometry-checks.ts';
import type { Track } from '../../track/track.ts';
import type { RoadPoint } from '../source.ts';
import { pointNear } from './fit-widths.ts';

/** How far the road moves aside for each metre along it. */
const SLOPE = 0.06;
const SMOOTHING_POINTS = 2;
const LEAST_PUSH_M = 0.15;

/** Moves stretches apart where even the narrowest road, of `sidesM` to each side of each point, has no room between them. */
export function partStretches(loop: readonly RoadPoint[], track: Track, sidesM: Float64Array): RoadPoint[] {
  const { x, y, tangentX, tangentY } = track;
  // Negated, as `limitRise` spreads what is low.
  const pushes = { left: new Float64Array(loop.length), right: new Float64Array(loop.length) };
  visitCrowdedPairs(track, (first, second, roomM) => {
    const shortM = sidesM[pointNear(track, first)] + sidesM[pointNear(track, second)] - roomM;
    if (shortM <= 0) return;
    for (const [i, j] of [
      [first, second],
      [second, first],
    ]) {
      const away = (y[j] - y[i]) * tangentX[i] > (x[j] - x[i]) * tangentY[i] ? pushes.right : pushes.left;
      const point = pointNear(track, i);
      away[point] = Math.min(away[point], -Math.max(LEAST_PUSH_M, shortM / 2));
    }
  });
  const [leftM, rightM] = [pushes.left, pushes.right].map((push) => {
    limitRise(push, (SLOPE * track.lengthM) / loop.length);
    return smoothLoop(smoothLoop(push, SMOOTHING_POINTS), SMOOTHING_POINTS);
  });
  return loop.map((point, i) => {
    const [before, after] = [loop.at(i - 1) ?? point, loop[(i + 1) % loop.length]];
    const [aheadX, aheadY] = [after.x - before.x, after.y - before.y];
    const share = (rightM[i] - leftM[i]) / (magnitude(aheadX, aheadY) || 1);
    return { ...point, x: point.x - aheadY * share, y: point.y + aheadX * share };
  });
}
