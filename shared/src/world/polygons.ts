import type { Vector } from '../geometry/vector.ts';
import type { Pose } from '../track/locate.ts';

/** Corners in order, the first not repeated. Anticlockwise unless it is a hole. */
export type Polygon = Vector[];

/** The point `aheadM` along a pose's heading and `leftM` to its left. */
export function fromPose({ x, y, heading }: Pose, aheadM: number, leftM: number): Vector {
  const cos = Math.cos(heading);
  const sin = Math.sin(heading);
  return { x: x + aheadM * cos - leftM * sin, y: y + aheadM * sin + leftM * cos };
}

export function rectangle(centre: Pose, lengthM: number, widthM: number): Polygon {
  return [
    [-1, -1],
    [1, -1],
    [1, 1],
    [-1, 1],
  ].map(([ahead, left]) => fromPose(centre, (ahead * lengthM) / 2, (left * widthM) / 2));
}
