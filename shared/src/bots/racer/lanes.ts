import { clamp, lerp, wrapAngle } from '../../geometry/scalar.ts';
import type { Pose } from '../../geometry/vector.ts';
import { carLimits } from '../../physics/performance.ts';
import { speedProfile } from '../../track/speed-profile.ts';
import type { Track } from '../../track/track.ts';
import { roadCorridor } from '../line/corridor.ts';
import { layRibs, tracePath, type Path, type Ribs } from '../line/path.ts';
import { marginOf, type RacingLine } from '../racing-line.ts';

/**
 * Every way round that a bot may take. Lane 0 is the racing line, 1 runs along the left edge and -1 along the right;
 * those between are blends. Lanes +a and -a stay the same share of the road apart, so two cars can hold them all lap.
 */
export interface Lanes {
  readonly count: number;
  readonly stepM: number;
  readonly line: Rail;
  readonly left: Rail;
  readonly right: Rail;
}

interface Rail extends Path {
  /** The fastest that the tyres allow, whether or not the engine can reach it. */
  readonly limitMs: Float64Array;
}

/** An edge lane may stray this far in from the edge to smooth out its kinks. */
const EDGE_SLACK_M = 1;
/** Where the line runs along an edge, all the lanes on that side are one, and the mildest is meant. */
const LEAST_SPAN_M = 2;
const SMOOTHING_SWEEPS = 12;
const BEYOND_TOP_SPEED_MS = 100;

const laid = new WeakMap<RacingLine, Lanes>();

/** Laid once for a line, and shared by all the bots on it. */
export function lanesOf(track: Track, line: RacingLine): Lanes {
  const lanes = laid.get(line) ?? layLanes(track, line);
  laid.set(line, lanes);
  return lanes;
}

export function laneOffset(lanes: Lanes, lane: number, distanceM: number): number {
  return blend(lanes, lanes.line.offsetM, railOf(lanes, lane).offsetM, lane, distanceM);
}

export function laneCurvature(lanes: Lanes, lane: number, distanceM: number): number {
  return blend(lanes, lanes.line.curvature, railOf(lanes, lane).curvature, lane, distanceM);
}

export function laneSpeed(lanes: Lanes, lane: number, distanceM: number): number {
  const lineMs = along(lanes, lanes.line.limitMs, distanceM);
  if (lane === 0) return lineMs;
  // Curvature blends evenly, and goes with the inverse square of the speed.
  const railMs = along(lanes, railOf(lanes, lane).limitMs, distanceM);
  return (lineMs * railMs) / Math.sqrt(lerp(railMs * railMs, lineMs * lineMs, Math.abs(lane)));
}

/** The lane that passes through a place, or the nearest. */
export function laneThrough(lanes: Lanes, distanceM: number, offsetM: number): number {
  const lineM = along(lanes, lanes.line.offsetM, distanceM);
  const spanM = Math.abs(along(lanes, railOf(lanes, offsetM - lineM).offsetM, distanceM) - lineM);
  return clamp((offsetM - lineM) / Math.max(spanM, LEAST_SPAN_M), -1, 1);
}

export function placeOnLane(lanes: Lanes, lane: number, distanceM: number, point: Pose): void {
  const { line, count } = lanes;
  const rail = railOf(lanes, lane);
  point.x = blend(lanes, line.x, rail.x, lane, distanceM);
  point.y = blend(lanes, line.y, rail.y, lane, distanceM);
  // A side's heading is the curve's at its middle.
  const exact = distanceM / lanes.stepM + count - 0.5;
  const i = (exact | 0) % count;
  const j = (i + 1) % count;
  const from = line.heading[i] + Math.abs(lane) * wrapAngle(rail.heading[i] - line.heading[i]);
  const to = line.heading[j] + Math.abs(lane) * wrapAngle(rail.heading[j] - line.heading[j]);
  point.heading = from + (exact - (exact | 0)) * wrapAngle(to - from);
}

function railOf(lanes: Lanes, side: number): Rail {
  return side > 0 ? lanes.left : lanes.right;
}

function blend(lanes: Lanes, line: Float64Array, rail: Float64Array, lane: number, distanceM: number): number {
  const onLine = along(lanes, line, distanceM);
  return lane === 0 ? onLine : lerp(onLine, along(lanes, rail, distanceM), Math.abs(lane));
}

/** One of the lanes' columns, or any other with a value for each of the line's points. */
export function along({ count, stepM }: Lanes, column: Float64Array, distanceM: number): number {
  const exact = distanceM / stepM + count;
  const i = (exact | 0) % count;
  return lerp(column[i], column[i + 1 === count ? 0 : i + 1], exact - (exact | 0));
}

function layLanes(track: Track, line: RacingLine): Lanes {
  const ribs = layRibs(track, line.count);
  const { leftM, rightM } = roadCorridor(track, ribs, marginOf(line.model));
  const tyres = {
    ...carLimits(line.model, line.road, 1, line.frictionShares),
    topSpeedMs: BEYOND_TOP_SPEED_MS,
    accelerationMs2: () => Infinity,
  };
  const rail = (offsetM: Float64Array): Rail => {
    const path = tracePath(ribs, offsetM);
    return { ...path, limitMs: speedProfile(path.curvature, path.gapM, tyres) };
  };
  return {
    count: ribs.count,
    stepM: ribs.stepM,
    line: rail(line.offsetM),
    left: rail(smoothEdge(ribs, leftM, line.offsetM)),
    right: rail(smoothEdge(ribs, rightM, line.offsetM)),
  };
}

/** Slides each point along its rib towards the cubic through its four neighbours, never past the racing line. */
function smoothEdge(ribs: Ribs, edgeM: Float64Array, lineM: Float64Array): Float64Array {
  const { count, leftX, leftY } = ribs;
  const { offsetM, x, y } = tracePath(ribs, edgeM.slice());
  const kink = (values: Float64Array, i: number): number =>
    (4 * (values[(i + count - 1) % count] + values[(i + 1) % count]) -
      (values[(i + count - 2) % count] + values[(i + 2) % count])) /
      6 -
    values[i];
  for (let k = 0; k < SMOOTHING_SWEEPS * count; k++) {
    const i = k % count;
    const innerM = edgeM[i] + clamp(lineM[i] - edgeM[i], -EDGE_SLACK_M, EDGE_SLACK_M);
    const wantedM = offsetM[i] + kink(x, i) * leftX[i] + kink(y, i) * leftY[i];
    const moveM = clamp(wantedM, Math.min(innerM, edgeM[i]), Math.max(innerM, edgeM[i])) - offsetM[i];
    offsetM[i] += moveM;
    x[i] += moveM * leftX[i];
    y[i] += moveM * leftY[i];
  }
  return offsetM;
}
