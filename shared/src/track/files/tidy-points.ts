import { quantisePoints, type ControlPoint, type TrackData } from '../track-data.ts';
import { boundsOf, gapM, gapsOf } from './polyline.ts';

/** Nearer than this, two points are one, and the direction between them is noise. */
export const SAME_POINT_M = 0.5;
/** Points that mostly lie closer together than this are thinned. */
const DENSE_GAP_M = 2.5;
const THINNED_GAP_M = 5;
/** Within this distance of zero, float32 still tells millimetres apart. */
const NEAR_ZERO_M = 10_000;
const ORIGIN_STEP_M = 1000;

/** Control points fit for a spline: distinct, not too dense, near zero and in millimetres. Tidy ones stay as they are. */
export function tidyPoints(
  surveyed: readonly ControlPoint[],
  [originX, originY]: readonly [number, number] = [0, 0],
): Pick<TrackData, 'points' | 'origin'> {
  let points = withoutRepeats(quantisePoints(surveyed));
  if (isDense(points)) points = withoutRepeats(quantisePoints(thinned(surveyed)));

  const { minX, minY, maxX, maxY } = boundsOf(points);
  const middle = [(minX + maxX) / 2, (minY + maxY) / 2];
  const isFar = middle.some((metres) => Math.abs(metres) > NEAR_ZERO_M);
  const [shiftX, shiftY] = middle.map((metres) => (isFar ? Math.round(metres / ORIGIN_STEP_M) * ORIGIN_STEP_M : 0));
  points = quantisePoints(points.map(([x, y, rightM, leftM]) => [x - shiftX, y - shiftY, rightM, leftM]));
  const [[x, y]] = quantisePoints([[originX + shiftX, originY + shiftY, 0, 0]]);
  return x === 0 && y === 0 ? { points } : { points, origin: [x, y] };
}

function withoutRepeats(points: readonly ControlPoint[]): ControlPoint[] {
  const kept = [points[0]];
  for (const point of points) if (gapM(kept[kept.length - 1], point) >= SAME_POINT_M) kept.push(point);
  while (kept.length > 1 && gapM(kept[kept.length - 1], kept[0]) < SAME_POINT_M) kept.pop();
  return kept;
}

function isDense(points: readonly ControlPoint[]): boolean {
  const gaps = gapsOf(points).sort();
  const meanM = gaps.reduce((sum, gap) => sum + gap) / gaps.length;
  return Math.min(meanM, gaps[gaps.length >> 1]) < DENSE_GAP_M;
}

/**
 * The mean of each run of points a few metres long, which averages their noise away. Runs are measured straight
 * across, since noise makes the way along dense points many times too long.
 */
function thinned(points: readonly ControlPoint[]): ControlPoint[] {
  // The first run lies evenly about the first point, so that the start line stays where it is.
  let start = points.length;
  while (start > 1 && gapM(points[start - 1], points[0]) < THINNED_GAP_M / 2) start--;
  const runs: ControlPoint[][] = [];
  for (const point of [...points.slice(start), ...points.slice(0, start)]) {
    const run = runs.at(-1);
    if (run && gapM(run[0], point) < THINNED_GAP_M) run.push(point);
    else runs.push([point]);
  }
  return runs.map((run) => {
    const mean = (column: number): number => run.reduce((sum, point) => sum + point[column], 0) / run.length;
    return [mean(0), mean(1), mean(2), mean(3)];
  });
}
