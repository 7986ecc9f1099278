import { wrap } from './scalar.ts';
import { distance, magnitude, type Vector } from './vector.ts';

/** The centripetal form never loops or overshoots between unevenly spaced points; the uniform one can. */
export type SplineForm = 'uniform' | 'centripetal';

/** A closed Catmull-Rom spline. Its parameter passes i at control point i. */
export interface Spline {
  readonly segmentCount: number;
  /** For each segment, the cubic's four coefficients for x, then for y, lowest power first. */
  readonly cubics: Float64Array;
}

/** A place on a spline. The normal, which points left, is (-tangentY, tangentX). */
export interface SplinePoint extends Vector {
  tangentX: number;
  tangentY: number;
  /** One over the radius; positive in a left turn. */
  curvature: number;
}

/** Keeps the tangents finite where two control points coincide. */
const LEAST_KNOT_GAP = 1e-3;

export function closedSpline(points: readonly Vector[], form: SplineForm): Spline {
  const count = points.length;
  if (count < 3) throw new RangeError(`A closed spline needs at least 3 points, not ${count}.`);
  const knotGaps = points.map((point, i) =>
    form === 'uniform' ? 1 : Math.max(LEAST_KNOT_GAP, Math.sqrt(distance(point, points[(i + 1) % count]))),
  );
  const cubics = new Float64Array(8 * count);
  const writeCubic = (at: number, i: number, p0: number, p1: number, p2: number, p3: number): void => {
    const before = knotGaps[(i + count - 1) % count];
    const gap = knotGaps[i];
    const after = knotGaps[(i + 1) % count];
    const leaving = gap * ((p1 - p0) / before - (p2 - p0) / (before + gap)) + (p2 - p1);
    const arriving = gap * ((p3 - p2) / after - (p3 - p1) / (gap + after)) + (p2 - p1);
    cubics[at] = p1;
    cubics[at + 1] = leaving;
    cubics[at + 2] = 3 * (p2 - p1) - 2 * leaving - arriving;
    cubics[at + 3] = 2 * (p1 - p2) + leaving + arriving;
  };
  for (let i = 0; i < count; i++) {
    const a = points[(i + count - 1) % count];
    const b = points[i];
    const c = points[(i + 1) % count];
    const d = points[(i + 2) % count];
    writeCubic(8 * i, i, a.x, b.x, c.x, d.x);
    writeCubic(8 * i + 4, i, a.y, b.y, c.y, d.y);
  }
  return { segmentCount: count, cubics };
}

export function splinePoint({ segmentCount, cubics }: Spline, parameter: number): SplinePoint {
  const wrapped = wrap(parameter, segmentCount);
  const at = 8 * Math.floor(wrapped);
  const t = wrapped - Math.floor(wrapped);
  const dx = slope(cubics, at, t);
  const dy = slope(cubics, at + 4, t);
  const ddx = 2 * cubics[at + 2] + 6 * cubics[at + 3] * t;
  const ddy = 2 * cubics[at + 6] + 6 * cubics[at + 7] * t;
  const speed = Math.max(magnitude(dx, dy), 1e-9);
  return {
    x: cubics[at] + t * (cubics[at + 1] + t * (cubics[at + 2] + t * cubics[at + 3])),
    y: cubics[at + 4] + t * (cubics[at + 5] + t * (cubics[at + 6] + t * cubics[at + 7])),
    tangentX: dx / speed,
    tangentY: dy / speed,
    curvature: (dx * ddy - dy * ddx) / (speed * speed * speed),
  };
}

/** Metres of curve per unit of parameter, at `t` from 0 to 1 along one segment. */
export function splineSpeed({ cubics }: Spline, segment: number, t: number): number {
  return magnitude(slope(cubics, 8 * segment, t), slope(cubics, 8 * segment + 4, t));
}

function slope(cubics: Float64Array, at: number, t: number): number {
  return cubics[at + 1] + t * (2 * cubics[at + 2] + 3 * cubics[at + 3] * t);
}
