import { boundsOf } from '../../geometry/polygons.ts';
import { magnitude, type Bounds } from '../../geometry/vector.ts';
import type { ControlPoint } from '../track-data.ts';

export function gapM(a: ControlPoint, b: ControlPoint): number {
  return magnitude(b[0] - a[0], b[1] - a[1]);
}

/** From each point to the next, and from the last to the first. */
export function gapsOf(points: readonly ControlPoint[]): Float64Array {
  return Float64Array.from(points, (point, i) => gapM(point, points[(i + 1) % points.length]));
}

export function extentOf(points: readonly ControlPoint[]): Bounds {
  return boundsOf(points.map(([x, y]) => ({ x, y })));
}
