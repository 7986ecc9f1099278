import { wrapAngle } from '../../geometry/scalar.ts';
import { magnitude } from '../../geometry/vector.ts';
import { poseAt } from '../../track/locate.ts';
import type { Track } from '../../track/track.ts';

/** Lines across the road at equal distances round the lap. A path is one offset on each. */
export interface Ribs {
  readonly count: number;
  readonly stepM: number;
  readonly x: Float64Array;
  readonly y: Float64Array;
  readonly leftX: Float64Array;
  readonly leftY: Float64Array;
}

/** A closed polygon with a corner on each rib. */
export interface Path {
  readonly offsetM: Float64Array;
  readonly x: Float64Array;
  readonly y: Float64Array;
  /** The length and heading of the side that leads to the next point. */
  readonly gapM: Float64Array;
  readonly heading: Float64Array;
  readonly curvature: Float64Array;
}

const LEAST_GAP_M = 1e-3;

export function layRibs(track: Track, count: number): Ribs {
  const stepM = track.lengthM / count;
  const poses = Array.from({ length: count }, (_, i) => poseAt(track, i * stepM));
  return {
    count,
    stepM,
    x: Float64Array.from(poses, (pose) => pose.x),
    y: Float64Array.from(poses, (pose) => pose.y),
    leftX: Float64Array.from(poses, (pose) => -Math.sin(pose.heading)),
    leftY: Float64Array.from(poses, (pose) => Math.cos(pose.heading)),
  };
}

export function tracePath(ribs: Ribs, offsetM: Float64Array): Path {
  const { count } = ribs;
  const [x, y, gapM, heading, curvature] = Array.from({ length: 5 }, () => new Float64Array(count));
  for (let i = 0; i < count; i++) {
    x[i] = ribs.x[i] + ribs.leftX[i] * offsetM[i];
    y[i] = ribs.y[i] + ribs.leftY[i] * offsetM[i];
  }
  for (let i = 0; i < count; i++) {
    const next = (i + 1) % count;
    gapM[i] = Math.max(LEAST_GAP_M, magnitude(x[next] - x[i], y[next] - y[i]));
    heading[i] = Math.atan2(y[next] - y[i], x[next] - x[i]);
  }
  for (let i = 0; i < count; i++) {
    const before = (i + count - 1) % count;
    curvature[i] = (2 * wrapAngle(heading[i] - heading[before])) / (gapM[before] + gapM[i]);
  }
  return { offsetM, x, y, gapM, heading, curvature };
}
