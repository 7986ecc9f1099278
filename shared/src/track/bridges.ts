import type { Curve } from '../geometry/arc-length.ts';
import { findCrossings, type CurveIndex } from '../geometry/curve-index.ts';
import { gapRound } from '../geometry/scalar.ts';
import type { Vector } from '../geometry/vector.ts';

/** Where the lap crosses itself. The later pass goes over the earlier. */
export interface Bridge extends Vector {
  underM: number;
  overM: number;
  /** How far the deck reaches each way from the crossing. */
  reachM: number;
}

/** Room beside the lower road for its verge and the bridge's abutments. */
const ABUTMENT_M = 8;
const SHALLOWEST_SINE = 0.25;

export function findBridges(centre: Curve, index: CurveIndex, widthAt: (sample: number) => number): Bridge[] {
  return findCrossings(centre, index).map(({ x, y, firstM, secondM }) => {
    const under = Math.round(firstM / centre.stepM);
    const over = Math.round(secondM / centre.stepM);
    const sine = centre.tangentX[under] * centre.tangentY[over] - centre.tangentY[under] * centre.tangentX[over];
    const acrossM = (widthAt(under) + widthAt(over)) / 2 + ABUTMENT_M;
    return { x, y, underM: firstM, overM: secondM, reachM: acrossM / Math.max(SHALLOWEST_SINE, Math.abs(sine)) };
  });
}

/** Whether a car this far round the lap is up on a deck. */
export function isOnBridge(track: { lengthM: number; bridges: readonly Bridge[] }, distanceM: number): boolean {
  return track.bridges.some(({ overM, reachM }) => gapRound(distanceM, overM, track.lengthM) <= reachM);
}
