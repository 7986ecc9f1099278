import { runsOf, smoothLoop } from '../../geometry/loop.ts';
import { clamp, gapRound, shortestWay, wrap } from '../../geometry/scalar.ts';
import { pitLaneOf } from '../../track/pit-lane.ts';
import { roadsideOf, SIDES, type Side } from '../../track/sides.ts';
import type { Track } from '../../track/track.ts';
import type { Arc } from './arc.ts';

/** TORCS's cars are longer than ours, and its robots need room to turn in. */
export const PIT_BOX = { lengthM: 15, widthM: 4.5 };
const BOXES = { least: 2, most: 12 };
/** From the road's edge to the barrier: a lane and a box. */
const LEAST_ROOM_M = 5.5;
/** The way in and the way out, */
const LEAD_M = 60;
/** of which this much, next to the boxes, needs the same room and no real corner. */
const CLEAR = { lengthM: 20, radiusM: 60 };
/** Against a metre further from our own pit lane. */
const COST = { missingBox: 40, otherSide: 100 };

/** Distances round the lap. The boxes lie from `startM` to `endM`. */
export interface Pits {
  side: Side;
  entryM: number;
  startM: number;
  endM: number;
  exitM: number;
}

/** TORCS can only place boxes beside a straight, so this finds the one with room that is nearest to our pit lane. */
export function placePits(track: Track, arcs: readonly Arc[], widthM: number): Pits | undefined {
  const { lengthM: lapM, stepM } = track;
  const lane = pitLaneOf(track);
  const oursM = lane.entryM + (lane.firstBoxM + lane.exitM) / 2;
  const isStraight = new Uint8Array(track.count);
  for (const { fromM, toM, turnRad } of arcs) {
    if (turnRad === 0) isStraight.fill(1, Math.ceil(fromM / stepM), Math.ceil(toM / stepM));
  }
  let best: { pits?: Pits; cost: number } = { cost: Infinity };
  for (const side of SIDES) {
    const { barrierM } = roadsideOf(track, side);
    const faults = barrierM.map((outM, i) =>
      Number(outM - widthM / 2 < LEAST_ROOM_M || Math.abs(track.smoothCurvature[i]) > 1 / CLEAR.radiusM),
    );
    const faultsNear = smoothLoop(faults, Math.round(CLEAR.lengthM / stepM));
    for (const run of runsOf(isStraight.map((is, i) => (faultsNear[i] === 0 ? is : 0)))) {
      const runM = (run.length - 1) * stepM;
      const boxes = Math.min(BOXES.most, Math.floor(Math.min(runM, lapM / 2 - 2 * LEAD_M) / PIT_BOX.lengthM));
      const halfM = (boxes * PIT_BOX.lengthM) / 2;
      const runMiddleM = run.start * stepM + runM / 2;
      const middleM = runMiddleM + clamp(shortestWay(oursM - runMiddleM, lapM), halfM - runM / 2, runM / 2 - halfM);
      const cost =
        gapRound(middleM, oursM, lapM) +
        (BOXES.most - boxes) * COST.missingBox +
        (side === lane.side ? 0 : COST.otherSide);
      if (boxes < BOXES.least || cost >= best.cost) continue;
      const [entryM, startM, endM, exitM] = [-halfM - LEAD_M, -halfM, halfM, halfM + LEAD_M].map((pastM) =>
        wrap(middleM + pastM, lapM),
      );
      best = { pits: { side, entryM, startM, endM, exitM }, cost };
    }
  }
  return best.pits;
}

export function isInPitLane({ entryM, exitM }: Pits, lapM: number, distanceM: number): boolean {
  return wrap(distanceM - entryM, lapM) < wrap(exitM - entryM, lapM);
}
