import { indexCurve } from '../geometry/curve-index.ts';
import { fromPose } from '../geometry/polygons.ts';
import { gapRound, lerp, smoothstep, wrap } from '../geometry/scalar.ts';
import { magnitude, type Vector } from '../geometry/vector.ts';
import { poseAt, sampleAt, valueAt, type Place } from './locate.ts';
import { roadsideOf, SIDES, type Side } from './sides.ts';
import type { Track } from './track.ts';

/** A lane on the verge, between the road and the barrier. Its parts are measured along the lap from its entry line. */
export interface PitLane {
  readonly side: Side;
  /** The entry line's distance round the lap. */
  readonly entryM: number;
  /** The paved way in starts this far before the line. */
  readonly approachM: number;
  /** A car that is in the lane up to this far past the line has come in. */
  readonly mouthM: number;
  readonly firstBoxM: number;
  readonly boxStepM: number;
  /** The way out leaves the lane here, and is on the road by `lengthM`. */
  readonly exitM: number;
  readonly lengthM: number;
}

export const PIT_BOXES = 12;

/** Out from the road's edge: where the lane begins, the line that cars follow, the boxes' middle, and its far side. */
export const ACROSS_PIT_M = { near: 1, lane: 2.6, box: 5.2, far: 6.5 };

const PARTS_M = { approachM: 50, mouthM: 30, firstBoxM: 62, boxStepM: 6, exitM: 138, lengthM: 172 };
/** On a shorter lap than this, the lane shrinks in proportion. */
const FULL_SIZE_LAP_M = 600;
/** The boxes belong beside the grid. */
const IDEAL_BOXES_M = -45;
const SEARCH_STEP_M = 10;
/** A car on its way out is put this far inside the road's edge, and is kept this far from the barrier. */
const CLEAR_M = 1.3;
/** A driver lines up for the entry over this distance before the approach, and may still be running wide in it. */
const LINING_UP_M = 30;
/** The ground behind the boxes that a paddock needs. */
const BEHIND_M = { along: [-60, -30, 0, 30, 60], depths: [20, 45, 70], clear: 18 };
/** What each fault costs, against a metre further from the grid. Most are for each metre of lane that has them. */
const COST = { narrowMouth: 60, narrow: 6, gravel: 12, bridge: 100, entryBend: 700, bend: 150, hemmedIn: 400 };
/** A paddock is on the left wherever it fits, so the lane leans that way too. */
const RIGHT_SIDE_COST = 30;

const laid = new WeakMap<Track, PitLane>();

/** Every track has one, which follows from its shape alone. */
export function pitLaneOf(track: Track): PitLane {
  let lane = laid.get(track);
  if (!lane) laid.set(track, (lane = layPitLane(track)));
  return lane;
}

/** How far past the entry line a place is: negative on the half of the rest of the lap that leads up to it. */
export function pastEntry({ entryM, lengthM }: PitLane, track: Track, distanceM: number): number {
  const beforeM = (track.lengthM - lengthM) / 2;
  return wrap(distanceM - entryM + beforeM, track.lengthM) - beforeM;
}

/** Whether a place on one side's barrier has the lane's full width in front of it. */
export function isBesidePitLane(track: Track, { distanceM, side }: { distanceM: number; side: Side }): boolean {
  const lane = pitLaneOf(track);
  const pastM = pastEntry(lane, track, distanceM);
  return side === lane.side && pastM > -0.2 * lane.approachM && pastM < lane.exitM;
}

/** Boxes count from 1, and the first is the furthest along. */
export function boxAt({ firstBoxM, boxStepM }: PitLane, box: number): number {
  return firstBoxM + (PIT_BOXES - box) * boxStepM;
}

/** How far a place is beyond the road's edge on the lane's side. */
export function beyondEdge({ side }: PitLane, track: Track, { distanceM, offsetM }: Place): number {
  return side * offsetM - valueAt(track, roadsideOf(track, side).edgeM, distanceM);
}

/** The offset that is `beyondM` out from the road's edge, or as near to that as the barrier allows. */
export function pitOffset(lane: PitLane, track: Track, pastM: number, beyondM: number, clearM = CLEAR_M): number {
  const { edgeM, barrierM } = roadsideOf(track, lane.side);
  const atM = lane.entryM + pastM;
  return lane.side * Math.min(valueAt(track, edgeM, atM) + beyondM, valueAt(track, barrierM, atM) - clearM);
}

/** How far out from the road's edge the way through the lane runs. */
export function wayThrough({ exitM, lengthM }: PitLane, pastM: number): number {
  return lerp(ACROSS_PIT_M.lane, -CLEAR_M, smoothstep(exitM, lengthM, pastM));
}

/** How far out from the road's edge the paving reaches: it widens on the way in, and narrows on the way out. */
export function pavedWidth({ approachM, exitM, lengthM }: PitLane, pastM: number): number {
  return ACROSS_PIT_M.far * smoothstep(-approachM, -0.2 * approachM, pastM) * (1 - smoothstep(exitM, lengthM, pastM));
}

function layPitLane(track: Track): PitLane {
  const scale = Math.min(1, track.lengthM / FULL_SIZE_LAP_M);
  const parts = { ...PARTS_M };
  for (const part of Object.keys(parts) as (keyof typeof parts)[]) parts[part] *= scale;
  const isHemmedIn = hemmedInTest(track);
  let best = { lane: { ...parts, side: SIDES[0], entryM: 0 }, cost: Infinity };
  // Outwards from the grid, until the distance alone costs more than the best lane so far.
  for (let awayM = 0; awayM < Math.min(best.cost, track.lengthM / 2); awayM += SEARCH_STEP_M) {
    for (const boxesM of new Set([IDEAL_BOXES_M * scale + awayM, IDEAL_BOXES_M * scale - awayM])) {
      for (const side of SIDES) {
        const lane = { ...parts, side, entryM: wrap(boxesM - (parts.firstBoxM + parts.exitM) / 2, track.lengthM) };
        let cost = awayM + costOf(lane, track) + (side === 1 ? 0 : RIGHT_SIDE_COST);
        if (cost >= best.cost) continue;
        if (isHemmedIn(boxesM, side)) cost += COST.hemmedIn;
        if (cost < best.cost) best = { lane, cost };
      }
    }
  }
  return best.lane;
}

function costOf({ side, entryM, approachM, mouthM, lengthM }: PitLane, track: Track): number {
  const { edgeM, barrierM, gravel } = roadsideOf(track, side);
  let cost = 0;
  for (let pastM = -approachM - LINING_UP_M; pastM < lengthM; pastM += track.stepM) {
    const sample = sampleAt(track, entryM + pastM);
    const inward = side * track.smoothCurvature[sample];
    const isEntry = pastM < mouthM;
    // On the outside of a bend, a car that ran wide would be taken in.
    cost += Math.abs(inward) * (isEntry && inward < 0 ? COST.entryBend : COST.bend);
    if (pastM < -approachM) continue;
    const lackM = Math.max(0, ACROSS_PIT_M.far - 0.2 - barrierM[sample] + edgeM[sample]);
    cost += lackM * (isEntry && pastM > -approachM / 2 ? COST.narrowMouth : COST.narrow) + COST.gravel * gravel[sample];
    const isNear = (passM: number, reachM: number): boolean => gapRound(entryM + pastM, passM, track.lengthM) < reachM;
    if (track.bridges.some(({ underM, overM, reachM }) => isNear(underM, reachM) || isNear(overM, reachM))) {
      cost += COST.bridge;
    }
  }
  return cost;
}

/** Whether another part of the lap passes through the ground behind a place on the barrier. */
function hemmedInTest(track: Track): (distanceM: number, side: Side) => boolean {
  const index = indexCurve(track);
  const isMet = ({ x, y }: Vector): boolean => {
    let isNear = false;
    index.near(x, y, BEHIND_M.clear, (i) => {
      isNear ||= magnitude(track.x[i] - x, track.y[i] - y) < BEHIND_M.clear;
    });
    return isNear;
  };
  return (distanceM, side) => {
    const barrier = poseAt(track, distanceM, side * valueAt(track, roadsideOf(track, side).barrierM, distanceM));
    return BEHIND_M.along.some((alongM) =>
      BEHIND_M.depths.some((depthM) => isMet(fromPose(barrier, alongM, side * depthM))),
    );
  };
}
