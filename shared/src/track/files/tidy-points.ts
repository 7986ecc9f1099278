import { quantisePoints, type ControlPoint, type TrackData } from '../track-data.ts';
import { extentOf, gapM, gapsOf } from './polyline.ts';

/** Nearer than this, two points are one, and the direction between them is noise. */
const SAME_POINT_M = 0.5;
/** Points that mostly lie closer together than this are thinned. */
const DENSE_GAP_M = 2.5;
/** So few were placed one by one, however close they are. */
const FEW_POINTS = 200;
const THINNED_GAP_M = 5;
const AVERAGED_POINTS = 10_000;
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

  const { minX, minY, maxX, maxY } = extentOf(points);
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
  return points.length > FEW_POINTS && Math.min(meanM, gaps[gaps.length >> 1]) < DENSE_GAP_M;
}

/**
 * The mean of each run of points a few metres long, which averages their noise away. Runs are measured straight
 * across, since noise makes the way along dense points many times too long.
 */
function thinned(surveyed: readonly ControlPoint[]): ControlPoint[] {
  // Among very many points some stray by metres, which would end a run early. Averaging by count first tames them.
  const blockSize = Math.floor(surveyed.length / AVERAGED_POINTS);
  const points = groups(
    surveyed,
    (block, point) => block.length < blockSize && gapM(block[0], point) < 2 * THINNED_GAP_M,
  ).map(meanOf);

  // The first run lies evenly about the first point, so that the start line stays where it is.
  let start = points.length;
  while (start > 1 && gapM(points[start - 1], points[0]) < THINNED_GAP_M / 2) start--;
  const runs = groups(
    [...points.slice(start), ...points.slice(0, start)],
    (run, point) => gapM(run[0], point) < THINNED_GAP_M,
  );
  // What is left at the end may be a point or two, with all their noise.
  if (gapM(runs[runs.length - 1][0], runs[0][0]) < THINNED_GAP_M / 2) runs.splice(-2, 2, runs.slice(-2).flat());
  return runs.map(meanOf);
}

function groups(
  points: readonly ControlPoint[],
  canJoin: (group: ControlPoint[], point: ControlPoint) => boolean,
): ControlPoint[][] {
  const found: ControlPoint[][] = [];
  for (const point of points) {
    const group = found.at(-1);
    if (group && canJoin(group, point)) group.push(point);
    else found.push([point]);
  }
  return found;
}

function meanOf(points: readonly ControlPoint[]): ControlPoint {
  const mean = (column: number): number => points.reduce((sum, point) => sum + point[column], 0) / points.length;
  return [mean(0), mean(1), mean(2), mean(3)];
}
