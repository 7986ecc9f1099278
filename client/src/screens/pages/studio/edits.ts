import { clamp, lerp, shortestWay, smoothstep } from '../../../../../shared/src/geometry/scalar.ts';
import { splinePoint } from '../../../../../shared/src/geometry/spline.ts';
import type { Vector } from '../../../../../shared/src/geometry/vector.ts';
import { trackSpline } from '../../../../../shared/src/track/build-track.ts';
import { MAX_SIDE_M } from '../../../../../shared/src/track/files/limits.ts';
import { gapsOf } from '../../../../../shared/src/track/files/polyline.ts';
import { quantisePoints, type ControlPoint, type TrackData } from '../../../../../shared/src/track/track-data.ts';

type Points = readonly ControlPoint[];

const NARROWEST_SIDE_M = 1;

/** How much of a change to one point each point shares: all of it there, easing to none at `reachM` along the lap. */
export function influence(points: Points, index: number, reachM: number): number[] {
  const startsM = [0];
  for (const gapM of gapsOf(points)) startsM.push(startsM[startsM.length - 1] + gapM);
  const lapM = startsM[points.length];
  return points.map((_, i) => {
    if (i === index) return 1;
    const awayM = Math.abs(shortestWay(startsM[i] - startsM[index], lapM));
    return awayM < reachM ? 1 - smoothstep(0, reachM, awayM) : 0;
  });
}

export function moved(points: Points, shares: readonly number[], by: Vector): ControlPoint[] {
  return quantisePoints(
    points.map(([x, y, rightM, leftM], i) => [x + by.x * shares[i], y + by.y * shares[i], rightM, leftM]),
  );
}

/** Adds `byM` to the road's width, half on each side. */
export function widened(points: Points, shares: readonly number[], byM: number): ControlPoint[] {
  return quantisePoints(
    points.map((point, i) => {
      const side = (sideM: number): number => clamp(sideM + (byM * shares[i]) / 2, NARROWEST_SIDE_M, MAX_SIDE_M);
      return shares[i] === 0 ? point : [point[0], point[1], side(point[2]), side(point[3])];
    }),
  );
}

/** Adds a point on the spline, where it has this parameter. It follows the point at the parameter's whole part. */
export function withPointAt(track: TrackData, parameter: number): ControlPoint[] {
  const { points } = track;
  const index = Math.floor(parameter);
  const [before, after] = [points[index], points[(index + 1) % points.length]];
  const { x, y } = splinePoint(trackSpline(track), parameter);
  const share = parameter - index;
  const added = quantisePoints([[x, y, lerp(before[2], after[2], share), lerp(before[3], after[3], share)]]);
  return points.toSpliced(index + 1, 0, ...added);
}
