import { speedOf, type Car } from '../../physics/car.ts';
import { pastEntry, pitLaneOf } from '../../track/pit-lane.ts';
import type { Track } from '../../track/track.ts';
import type { Rival } from './rivals.ts';

/** A bot makes for the edge this long before the pit lane's entry line, and leaves the road this long before it. */
const LINING_UP = { aheadS: 6, leastM: 170 };
const TURNING_IN_S = 0.75;
/** It turns in only from this near the edge lane, and with that lane free. */
const EDGE_LANES = 0.5;
/** It aims this far beyond that lane. */
const ASIDE_M = 3.8;

/** The edge lane that a bot must take to reach the pits; 0 unless it is called in and near them. */
export function laneToPits(car: Readonly<Car>, track: Track): number {
  if (!car.isCalledIn) return 0;
  const pit = pitLaneOf(track);
  const pastM = pastEntry(pit, track, car.distanceM);
  const isNear = pastM < pit.mouthM && -pastM < Math.max(LINING_UP.leastM, LINING_UP.aheadS * speedOf(car));
  return isNear ? pit.side : 0;
}

/** Whether a bot must drop behind a car to reach the pits. Those that are going in form a queue. */
export function barsWayToPits({ car, isAlongside, asideM, aheadM, gapM }: Rival, pitLane: number): boolean {
  if (car.isCalledIn) return pitLane !== 0 && aheadM > 0;
  return isAlongside && asideM * pitLane > 0 && (aheadM > 0 || gapM < 0);
}

/** How far to the left of its lane a bot steers, to leave the road for the pits. */
export function asideForPits(lane: number, plannedLane: number, car: Readonly<Car>, track: Track): number {
  const side = laneToPits(car, track);
  if (side * lane < EDGE_LANES || side * plannedLane < 1) return 0;
  const pit = pitLaneOf(track);
  const toEntryM = -pastEntry(pit, track, car.distanceM);
  return toEntryM < Math.min(0.7 * pit.approachM, TURNING_IN_S * speedOf(car)) ? side * ASIDE_M : 0;
}
