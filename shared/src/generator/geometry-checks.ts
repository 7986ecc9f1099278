import { sampleEvenly, type Curve } from '../geometry/arc-length.ts';
import { indexCurve } from '../geometry/curve-index.ts';
import { runsOf } from '../geometry/loop.ts';
import { gapRound } from '../geometry/scalar.ts';
import { distance, magnitude } from '../geometry/vector.ts';
import type { Reason } from '../protocol/generator.ts';
import { GRID_LENGTH_M } from '../race/grid.ts';
import type { Bridge } from '../track/bridges.ts';
import { trackSpline } from '../track/build-track.ts';
import { poseAt, sampleAt } from '../track/locate.ts';
import { roadsideFacing, roadsideOf } from '../track/sides.ts';
import type { TrackData } from '../track/track-data.ts';
import type { Track } from '../track/track.ts';

export interface GeometryLimits {
  /** How many times the lap must cross itself; undefined for any number. */
  bridges?: number;
  /** Between the edges of neighbouring stretches. */
  leastGapM: number;
  /** How far the inner edge may run backwards in one corner. */
  longestFoldM: number;
  /** How far the road may turn under the grid. */
  mostGridTurnDegrees: number;
}

/** For imported and edited tracks. Surveyed points are noisy, and a real hairpin's inner edge is nearly a point. */
export const ANY_TRACK: GeometryLimits = {
  leastGapM: 1,
  longestFoldM: 4,
  mostGridTurnDegrees: 100,
};
export const GENERATED_TRACK: GeometryLimits = {
  bridges: 0,
  leastGapM: 6,
  longestFoldM: 0,
  mostGridTurnDegrees: 60,
};

const SHORTEST_LAP_M = 3 * GRID_LENGTH_M;
/** Two cars abreast. */
export const NARROWEST_ROAD_M = 5;
const SHALLOWEST_BRIDGE_DEGREES = 20;
/** Between a bridge's two passes, beyond the decks: any closer and cars on the two levels would meet. */
const SHORTEST_RAMP_M = 60;
/** Places nearer than this along the lap may be the two sides of one hairpin: they may touch, but not overlap. */
const SAME_CORNER_M = 100;
const HAIRPIN_OVERLAP_M = 1.5;
const ROUGH_SPACING_M = 2;
const GAP_STRIDE = 2;
const MOST_REASONS_OF_A_KIND = 5;
const DEGREES = 180 / Math.PI;

/** Everything about a track's shape that rules it out, in order of kind. */
export function geometryFaults(track: Track, limits: GeometryLimits, mostOfAKind = MOST_REASONS_OF_A_KIND): Reason[] {
  if (!(track.lengthM >= SHORTEST_LAP_M)) {
    return [reasonAt(track, 0, 'too_short', `The lap is shorter than ${SHORTEST_LAP_M} m.`)];
  }
  return [crossings, folds, crowding, narrows, bentGrid].flatMap((check) => check(track, limits).slice(0, mostOfAKind));
}

/** A test that needs no built track, and that nearly every hopeless candidate fails. */
export function isPlainlyFolded(data: TrackData): boolean {
  const narrowestM = Math.min(...data.points.flatMap(([, , rightM, leftM]) => [rightM, leftM]));
  return sampleEvenly(trackSpline(data), ROUGH_SPACING_M).curvature.some((bend) => Math.abs(bend) * narrowestM > 1);
}

export function reasonAt(track: Track, distanceM: number, code: string, message: string): Reason {
  const { x, y } = poseAt(track, distanceM);
  const round = (metres: number): number => Math.round(metres * 10) / 10 + 0;
  return { code, message, distanceM: round(distanceM), x: round(x), y: round(y) };
}

function crossings(track: Track, { bridges = track.bridges.length }: GeometryLimits): Reason[] {
  if (track.bridges.length < bridges) return [reasonAt(track, 0, 'crossing', 'The road does not cross itself.')];
  return track.bridges.flatMap((bridge) => {
    const message = track.bridges.length === bridges ? bridgeFault(track, bridge) : 'The road crosses itself.';
    return message ? [reasonAt(track, bridge.underM, 'crossing', message)] : [];
  });
}

function bridgeFault(track: Track, bridge: Bridge): string | undefined {
  const { underM, overM, reachM } = bridge;
  const sine = Math.abs(Math.sin(poseAt(track, underM).heading - poseAt(track, overM).heading));
  if (Math.asin(sine) * DEGREES < SHALLOWEST_BRIDGE_DEGREES) {
    return `The road crosses itself at under ${SHALLOWEST_BRIDGE_DEGREES}°, too shallow for a bridge.`;
  }
  if (gapRound(underM, overM, track.lengthM) < 2 * reachM + SHORTEST_RAMP_M) {
    return 'The road crosses itself in a loop too small for a bridge.';
  }
  return track.bridges.some((other) => other !== bridge && distance(other, bridge) < reachM)
    ? 'The road crosses itself twice in one place, which no bridge can carry.'
    : undefined;
}

function folds(track: Track, { longestFoldM }: GeometryLimits): Reason[] {
  // An edge at distance w advances 1 - wκ for each metre of the centre line.
  const backwardM = track.curvature.map((bend, i) => {
    const innerM = roadsideOf(track, bend).edgeM[i];
    return Math.max(0, innerM * Math.abs(bend) - 1) * track.stepM;
  });
  return stretches(track, (i) => backwardM[i] > 0)
    .filter((samples) => samples.reduce((sum, i) => sum + backwardM[i], 0) > longestFoldM)
    .map((samples) => reasonIn(track, samples, 'fold', 'The corner is so tight that its inner edge folds over.'));
}

function crowding(track: Track, { leastGapM }: GeometryLimits): Reason[] {
  const isCrowded = new Uint8Array(track.count);
  visitCrowdedPairs(track, (i) => (isCrowded[i] = 1), leastGapM, GAP_STRIDE);
  const message = `The road comes within ${leastGapM} m of another part of the lap.`;
  return stretches(track, (i) => isCrowded[i] === 1).map((samples) => reasonIn(track, samples, 'too_close', message));
}

/** Visits each two samples whose edges are too close, with how much room there is for the two sides that face each other. */
export function visitCrowdedPairs(
  track: Track,
  visit: (first: number, second: number, roomM: number) => void,
  leastGapM = ANY_TRACK.leastGapM,
  stride = 1,
): void {
  const { count, x, y, stepM, left, right } = track;
  const index = indexCurve(track);
  const widestM = [left, right].reduce((most, { edgeM }) => edgeM.reduce((a, b) => Math.max(a, b), most), 0);
  const edgeTowards = (i: number, j: number): number => roadsideFacing(track, i, x[j], y[j]).edgeM[i];
  for (let i = 0; i < count; i += stride) {
    index.near(x[i], y[i], 2 * widestM + leastGapM, (j) => {
      if (j <= i) return;
      const alongM = gapRound(i * stepM, j * stepM, track.lengthM);
      const edgesM = edgeTowards(i, j) + edgeTowards(j, i);
      if (alongM < 2 * edgesM) return;
      const apartM = magnitude(x[j] - x[i], y[j] - y[i]);
      const gapM = alongM < SAME_CORNER_M ? -HAIRPIN_OVERLAP_M : leastGapM;
      if (apartM < edgesM + gapM && !isAtCrossing(track, i * stepM, j * stepM)) visit(i, j, apartM - gapM);
    });
  }
}

function isAtCrossing(track: Track, firstM: number, secondM: number): boolean {
  return track.bridges.some(
    ({ underM, overM, reachM }) =>
      gapRound(firstM, underM, track.lengthM) < 2 * reachM && gapRound(secondM, overM, track.lengthM) < 2 * reachM,
  );
}

function narrows(track: Track): Reason[] {
  const message = `The road is narrower than ${NARROWEST_ROAD_M} m.`;
  return stretches(track, (i) => track.left.edgeM[i] + track.right.edgeM[i] < NARROWEST_ROAD_M - 1e-6).map((samples) =>
    reasonIn(track, samples, 'too_narrow', message),
  );
}

/** How far the road turns under a grid whose line is this far round the lap. */
export function gridTurnDegrees(centre: Curve, lineM: number): number {
  let heading = 0;
  let least = 0;
  let most = 0;
  for (let backM = 0; backM < GRID_LENGTH_M; backM += centre.stepM) {
    heading += centre.curvature[sampleAt(centre, lineM - backM)] * centre.stepM * DEGREES;
    least = Math.min(least, heading);
    most = Math.max(most, heading);
  }
  return most - least;
}

function bentGrid(track: Track, { mostGridTurnDegrees }: GeometryLimits): Reason[] {
  const degrees = gridTurnDegrees(track, 0);
  if (degrees <= mostGridTurnDegrees) return [];
  const message = `The grid needs a straight, but the ${GRID_LENGTH_M} m before the start line turn by ${Math.round(degrees)}°.`;
  return [reasonAt(track, track.lengthM - GRID_LENGTH_M / 2, 'no_start_straight', message)];
}

/** The samples that pass a test, grouped so that one faulty place is reported once. */
function stretches({ count }: Track, test: (sample: number) => boolean): number[][] {
  const marks = new Uint8Array(count);
  for (let i = 0; i < count; i++) if (test(i)) for (let k = 0; k < GAP_STRIDE; k++) marks[(i + k) % count] = 1;
  return runsOf(marks).map(({ start, length }) => Array.from({ length }, (_, k) => (start + k) % count));
}

function reasonIn(track: Track, samples: readonly number[], code: string, message: string): Reason {
  return reasonAt(track, samples[samples.length >> 1] * track.stepM, code, message);
}
