import { limitRise } from '../../geometry/loop.ts';
import { visitCrowdedPairs } from '../../generator/geometry-checks.ts';
import { roadsideFacing, roadsideOf } from '../../track/sides.ts';
import type { Roadside, Track } from '../../track/track.ts';
import type { RoadPoint } from '../source.ts';

/** How much a side of the road may narrow or widen for each metre along it. */
const TAPER = 0.08;
const SPARE_M = 0.1;

/** The control point nearest to a sample. */
export function pointNear({ parameter, data }: Track, sample: number): number {
  return Math.round(parameter[sample]) % data.points.length;
}

/** Widens the road to at least `widthsM` at each point, by its narrower side first. */
export function widen(loop: readonly RoadPoint[], widthsM: Float64Array, spacingM: number): RoadPoint[] {
  const wanted = widthsM.map((widthM) => -widthM);
  limitRise(wanted, 2 * TAPER * spacingM);
  return loop.map((point, i) => {
    const widthM = -wanted[i];
    if (point.rightM + point.leftM >= widthM) return point;
    const rightM = Math.max(point.rightM, Math.min(widthM / 2, widthM - point.leftM));
    return { ...point, rightM, leftM: widthM - rightM };
  });
}

/** Draws in the edges that face each other where stretches touch, though to no less than `sidesM`. */
export function narrowBetweenStretches(loop: readonly RoadPoint[], track: Track, sidesM: Float64Array): RoadPoint[] {
  return narrow(loop, track, sidesM, (limit) =>
    visitCrowdedPairs(track, (i, j, roomM) => {
      const [one, other] = [
        roadsideFacing(track, i, track.x[j], track.y[j]),
        roadsideFacing(track, j, track.x[i], track.y[i]),
      ];
      // A side that is under half of the room already leaves the rest to the other.
      limit(one, i, Math.max(roomM / 2, roomM - other.edgeM[j]));
      limit(other, j, Math.max(roomM / 2, roomM - one.edgeM[i]));
    }),
  );
}

/** Draws in the inner edge to the corner's radius, at the points that are marked. */
export function narrowInsideCorners(
  loop: readonly RoadPoint[],
  track: Track,
  sidesM: Float64Array,
  marked: ReadonlySet<number>,
): RoadPoint[] {
  return narrow(loop, track, sidesM, (limit) =>
    track.curvature.forEach((bend, i) => {
      if (marked.has(pointNear(track, i))) limit(roadsideOf(track, bend), i, 1 / Math.abs(bend));
    }),
  );
}

function narrow(
  loop: readonly RoadPoint[],
  track: Track,
  sidesM: Float64Array,
  findLimits: (limit: (side: Roadside, sample: number, mostM: number) => void) => void,
): RoadPoint[] {
  const [right, left] = [0, 1].map(() => new Float64Array(loop.length).fill(Infinity));
  findLimits((side, sample, mostM) => {
    const limits = side === track.left ? left : right;
    // A sample's width comes from the points on both sides of it.
    const before = Math.floor(track.parameter[sample]);
    for (const point of [before % loop.length, (before + 1) % loop.length]) {
      limits[point] = Math.min(limits[point], Math.max(sidesM[point], mostM - SPARE_M));
    }
  });
  for (const limits of [right, left]) limitRise(limits, (TAPER * track.lengthM) / loop.length);
  return loop.map((point, i) => ({
    ...point,
    rightM: Math.min(point.rightM, right[i]),
    leftM: Math.min(point.leftM, left[i]),
  }));
}
