import { clamp, lerp } from './scalar.ts';
import { magnitude, type Bounds, type Pose, type Vector } from './vector.ts';

/** Corners in order, the first not repeated. Anticlockwise unless it is a hole. */
export type Polygon = Vector[];

export interface Segment {
  from: Vector;
  to: Vector;
}

/** A rectangle centred on its pose, with its length along the heading. */
export interface Box extends Pose {
  lengthM: number;
  widthM: number;
}

/** Spreading the point would give each pose a layout of its own, which slows every function that reads one. */
export function facing({ x, y }: Vector, heading: number): Pose {
  return { x, y, heading };
}

/** The point `aheadM` along a pose's heading and `leftM` to its left. */
export function fromPose({ x, y, heading }: Pose, aheadM: number, leftM: number): Vector {
  const cos = Math.cos(heading);
  const sin = Math.sin(heading);
  return { x: x + aheadM * cos - leftM * sin, y: y + aheadM * sin + leftM * cos };
}

export function rectangle(centre: Pose, lengthM: number, widthM: number): Polygon {
  const corner = (ahead: number, left: number): Vector => fromPose(centre, (ahead * lengthM) / 2, (left * widthM) / 2);
  return [corner(-1, -1), corner(1, -1), corner(1, 1), corner(-1, 1)];
}

export function outlineOf(box: Box): Polygon {
  return rectangle(box, box.lengthM, box.widthM);
}

export function headingTo(from: Vector, to: Vector): number {
  return Math.atan2(to.y - from.y, to.x - from.x);
}

export function partWay(from: Vector, to: Vector, share: number): Vector {
  return { x: lerp(from.x, to.x, share), y: lerp(from.y, to.y, share) };
}

/** The place part-way along a segment, facing along it. */
export function poseAlong({ from, to }: Segment, share: number): Pose {
  return { x: lerp(from.x, to.x, share), y: lerp(from.y, to.y, share), heading: headingTo(from, to) };
}

export function nearestOnSegment(from: Vector, to: Vector, point: Vector): Vector {
  return partWay(from, to, nearestShare(from, to, point));
}

export function distanceToSegment(from: Vector, to: Vector, point: Vector): number {
  const share = nearestShare(from, to, point);
  return magnitude(lerp(from.x, to.x, share) - point.x, lerp(from.y, to.y, share) - point.y);
}

function nearestShare(from: Vector, to: Vector, point: Vector): number {
  const dx = to.x - from.x;
  const dy = to.y - from.y;
  return clamp(((point.x - from.x) * dx + (point.y - from.y) * dy) / (dx * dx + dy * dy || 1), 0, 1);
}

export function edgesOf(polygon: Polygon): Segment[] {
  return polygon.map((from, i) => ({ from, to: polygon[(i + 1) % polygon.length] }));
}

/** The mean of the points, which is inside them if they make a convex polygon. */
export function middleOf(points: readonly Vector[]): Vector {
  let sumX = 0;
  let sumY = 0;
  for (const { x, y } of points) {
    sumX += x;
    sumY += y;
  }
  return { x: sumX / points.length, y: sumY / points.length };
}

export function boundsOf(points: readonly Vector[], marginM = 0): Bounds {
  const bounds = { minX: Infinity, minY: Infinity, maxX: -Infinity, maxY: -Infinity };
  for (const { x, y } of points) {
    bounds.minX = Math.min(bounds.minX, x - marginM);
    bounds.minY = Math.min(bounds.minY, y - marginM);
    bounds.maxX = Math.max(bounds.maxX, x + marginM);
    bounds.maxY = Math.max(bounds.maxY, y + marginM);
  }
  return bounds;
}

/** How far a point is to the left of the line through a segment. */
export function leftOf({ from, to }: Segment, { x, y }: Vector): number {
  return (
    ((to.x - from.x) * (y - from.y) - (to.y - from.y) * (x - from.x)) / (magnitude(to.x - from.x, to.y - from.y) || 1)
  );
}

/** For any simple polygon, convex or not. */
export function encloses(polygon: Polygon, { x, y }: Vector): boolean {
  const crossed = edgesOf(polygon).filter(
    ({ from, to }) => from.y > y !== to.y > y && x < from.x + ((y - from.y) * (to.x - from.x)) / (to.y - from.y),
  );
  return crossed.length % 2 === 1;
}

/** Zero inside the polygon. */
export function distanceToConvex(polygon: Polygon, point: Vector): number {
  let leastM = Infinity;
  for (let before = polygon.length - 1, i = 0; i < polygon.length; before = i++) {
    const from = polygon[before];
    const to = polygon[i];
    const isFacing = (to.x - from.x) * (point.y - from.y) < (to.y - from.y) * (point.x - from.x);
    if (isFacing) leastM = Math.min(leastM, distanceToSegment(from, to, point));
  }
  return leastM === Infinity ? 0 : leastM;
}

/** The part of a convex polygon that is at least `marginM` to the left of a line. */
export function keepLeft(polygon: Polygon, { from, to }: Segment, marginM = 0): Polygon {
  const kept: Polygon = [];
  if (polygon.length === 0) return kept;
  const dx = to.x - from.x;
  const dy = to.y - from.y;
  const lengthM = magnitude(dx, dy) || 1;
  const insideM = ({ x, y }: Vector): number => (dx * (y - from.y) - dy * (x - from.x)) / lengthM - marginM;
  for (let i = 0, hereM = insideM(polygon[0]); i < polygon.length; i++) {
    const next = polygon[i + 1 === polygon.length ? 0 : i + 1];
    const nextM = insideM(next);
    if (hereM >= 0) kept.push(polygon[i]);
    if (hereM * nextM < 0) kept.push(partWay(polygon[i], next, hereM / (hereM - nextM)));
    hereM = nextM;
  }
  return kept;
}

/** What is at least `marginM` inside every edge's line: a convex polygon within this one, or nothing. */
export function convexInset(polygon: Polygon, marginM: number): Polygon {
  const { minX, minY, maxX, maxY } = boundsOf(polygon);
  const west = (minX + maxX) / 2 - (maxX - minX + 1) / 2;
  const east = (minX + maxX) / 2 + (maxX - minX + 1) / 2;
  const south = (minY + maxY) / 2 - (maxY - minY + 1) / 2;
  const north = (minY + maxY) / 2 + (maxY - minY + 1) / 2;
  let kept = [
    { x: west, y: south },
    { x: east, y: south },
    { x: east, y: north },
    { x: west, y: north },
  ];
  for (let i = 0; i < polygon.length; i++) {
    kept = keepLeft(kept, { from: polygon[i], to: polygon[i + 1 === polygon.length ? 0 : i + 1] }, marginM);
  }
  return kept;
}
