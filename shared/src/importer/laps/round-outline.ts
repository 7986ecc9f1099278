import { clamp } from '../../geometry/scalar.ts';
import { distance, segmentCrossing } from '../../geometry/vector.ts';
import type { RoadPoint } from '../source.ts';
import { smoothed } from './fit-loop.ts';
import { around, between, evenlySpaced, loopLength, startingFrom, thinned, turnAt } from './polyline.ts';

/** Close enough for a kart's hairpin, and far enough that a track file's reader thins nothing. */
export const POINT_SPACING_M = 4;
const SAME_POINT_M = 0.5;
const SPIKE_RAD = 2.6;
const LONGEST_SPIKE_M = 15;
const LONGEST_KNOT_M = 60;
const MOST_KNOT_SHARE = 0.05;
/** How far the road may pass inside a point of the outline, unless its radius would then be under the least. */
const MOST_CUT_M = 1;
const LEAST_RADIUS_M = 10;
const LONGEST_CUT_M = 25;
const CURVE_STEP_RAD = 0.08;
const STIFFNESS = 0.5;

/**
 * Control points for a lap that is given as straight lines. A spline through the points themselves would bow out along
 * every straight, so each is rounded off instead.
 */
export function roundOutline(outline: readonly RoadPoint[]): RoadPoint[] {
  const corners = withoutSpikes(thinned(outline, SAME_POINT_M));
  const curves = corners.map((_, i) => curveAt(corners, i));
  // The start line stays by the first point, in the middle of its curve.
  const rounded = startingFrom(curves.flat(), curves[0].length >> 1);
  const lap = withoutKnots(evenlySpaced(rounded, POINT_SPACING_M / 2));
  return evenlySpaced(smoothed(evenlySpaced(lap, POINT_SPACING_M), STIFFNESS), POINT_SPACING_M);
}

/** Drops each point at which the line doubles back for a moment, as where two ways overlap. */
function withoutSpikes(loop: readonly RoadPoint[]): RoadPoint[] {
  const isSpike = (before: RoadPoint, point: RoadPoint, after: RoadPoint): boolean => {
    const shorterM = Math.min(distance(before, point), distance(point, after));
    if (shorterM < SAME_POINT_M || distance(before, after) < SAME_POINT_M) return true;
    return shorterM < LONGEST_SPIKE_M && Math.abs(turnAt([before, point, after], 1)) > SPIKE_RAD;
  };
  const kept: RoadPoint[] = [];
  for (const point of loop) {
    while (kept.length > 1 && isSpike(kept[kept.length - 2], kept[kept.length - 1], point)) kept.pop();
    kept.push(point);
  }
  let first = 0;
  while (kept.length - first > 3) {
    const last = kept[kept.length - 1];
    if (isSpike(kept[kept.length - 2], last, kept[first])) kept.pop();
    else if (isSpike(last, kept[first], kept[first + 1])) first++;
    else break;
  }
  return kept.slice(first);
}

/** A parabola that leaves one straight and joins the next. */
function curveAt(loop: readonly RoadPoint[], i: number): RoadPoint[] {
  const [before, point, after] = [around(loop, i - 1), loop[i], around(loop, i + 1)];
  const turnRad = Math.abs(turnAt(loop, i));
  const [inM, outM] = [distance(before, point), distance(point, after)];
  const wantedM = Math.max(
    (2 * MOST_CUT_M) / Math.sin(turnRad / 2),
    Math.min(LONGEST_CUT_M, LEAST_RADIUS_M * Math.tan(turnRad / 2)),
  );
  const cutM = Math.min(wantedM, inM, outM);
  const from = between(point, before, Math.min(0.5, cutM / inM || 0));
  const to = between(point, after, Math.min(0.5, cutM / outM || 0));
  const steps = 2 * clamp(Math.ceil(turnRad / CURVE_STEP_RAD / 2), 1, 20);
  return Array.from({ length: steps + 1 }, (_, k) =>
    between(between(from, point, k / steps), between(point, to, k / steps), k / steps),
  );
}

/** Cuts out each loop too small for a bridge, which a pen or a receiver leaves at a sharp corner. */
function withoutKnots(loop: readonly RoadPoint[]): RoadPoint[] {
  const reach = Math.min(LONGEST_KNOT_M, MOST_KNOT_SHARE * loopLength(loop)) / (POINT_SPACING_M / 2);
  const isCut = new Uint8Array(loop.length);
  loop.forEach((point, i) => {
    for (let j = i + 2; j < i + reach; j++) {
      if (segmentCrossing(point, around(loop, i + 1), around(loop, j), around(loop, j + 1)) === undefined) continue;
      for (let k = i + 1; k <= j; k++) isCut[k % loop.length] = 1;
    }
  });
  const kept = loop.filter((_, i) => !isCut[i]);
  return kept.length >= 3 ? kept : [...loop];
}
