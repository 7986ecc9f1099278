import Flatbush from 'flatbush';
import { boundsOf, headingTo } from '../../geometry/polygons.ts';
import { lerp, wrap, wrapAngle } from '../../geometry/scalar.ts';
import { distance, magnitude, type Vector } from '../../geometry/vector.ts';
import type { RoadPoint } from '../source.ts';

// A loop's last point joins its first, and is not repeated.

export function between(from: RoadPoint, to: RoadPoint, share: number): RoadPoint {
  return {
    x: lerp(from.x, to.x, share),
    y: lerp(from.y, to.y, share),
    rightM: lerp(from.rightM, to.rightM, share),
    leftM: lerp(from.leftM, to.leftM, share),
  };
}

/** A loop's point at any index, before its first or past its last too. */
export function around<Point>(loop: readonly Point[], index: number): Point {
  return loop[wrap(index, loop.length)];
}

export function lineLength(line: readonly Vector[]): number {
  return line.reduce((sum, point, i) => sum + distance(line[i && i - 1], point), 0);
}

export function loopLength(loop: readonly Vector[]): number {
  return loop.reduce((sum, point, i) => sum + distance(around(loop, i - 1), point), 0);
}

/** The diagonal of the box round the points. */
export function sizeOf(points: readonly Vector[]): number {
  const { minX, minY, maxX, maxY } = boundsOf(points);
  return points.length > 0 ? magnitude(maxX - minX, maxY - minY) : 0;
}

export function scaled(points: readonly RoadPoint[], scale: number): RoadPoint[] {
  return points.map(({ x, y, rightM, leftM }) => ({
    x: x * scale,
    y: y * scale,
    rightM: rightM * scale,
    leftM: leftM * scale,
  }));
}

/** Positive to the left. */
export function turnAt(loop: readonly Vector[], i: number): number {
  const [before, here, after] = [around(loop, i - 1), around(loop, i), around(loop, i + 1)];
  return wrapAngle(headingTo(here, after) - headingTo(before, here));
}

export function startingFrom<Point>(loop: readonly Point[], index: number): Point[] {
  return [...loop.slice(index), ...loop.slice(0, index)];
}

/** The same loop through `count` evenly spaced points, from the same first one. */
export function resampled(loop: readonly RoadPoint[], count: number): RoadPoint[] {
  const step = loopLength(loop) / count;
  let [i, passed] = [0, 0];
  return Array.from({ length: count }, (_, k) => {
    let gap = distance(loop[i], around(loop, i + 1));
    while (passed + gap < k * step && i < loop.length - 1) {
      passed += gap;
      gap = distance(loop[++i], around(loop, i + 1));
    }
    return between(loop[i], around(loop, i + 1), (k * step - passed) / (gap || 1));
  });
}

export function evenlySpaced(loop: readonly RoadPoint[], spacingM: number): RoadPoint[] {
  return resampled(loop, Math.max(3, Math.round(loopLength(loop) / spacingM)));
}

/** The mean of each run of points that stay within `reachM` of the run's first, so that a standstill is one point. */
export function thinned(line: readonly RoadPoint[], reachM: number): RoadPoint[] {
  const means: RoadPoint[] = [];
  let [first, count] = [line[0], 0];
  for (const point of line) {
    if (count > 0 && distance(first, point) < reachM) {
      means[means.length - 1] = between(means[means.length - 1], point, 1 / ++count);
    } else {
      [first, count] = [point, 1];
      means.push(point);
    }
  }
  return means;
}

export function indexPoints(points: readonly Vector[]): Flatbush {
  const index = new Flatbush(points.length);
  for (const { x, y } of points) index.add(x, y);
  index.finish();
  return index;
}

export function nearestIndex(points: readonly Vector[], place: Vector): number {
  return points.reduce((best, point, i) => (distance(point, place) < distance(points[best], place) ? i : best), 0);
}

/** The value that this share of the values are below. */
export function quantile(values: ArrayLike<number>, share: number): number {
  return Float64Array.from(values).sort()[Math.floor(share * (values.length - 1))];
}
