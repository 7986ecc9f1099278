import { speedCeiling } from '../../cars/car-model.ts';
import type { Random } from '../../geometry/random.ts';
import { wrap } from '../../geometry/scalar.ts';
import { speedOf, type Car } from '../../physics/car.ts';
import type { Corner } from '../../track/corners.ts';
import type { Track } from '../../track/track.ts';
import { laneSpeed, laneThrough, type Lanes } from './lanes.ts';
import type { Rival } from './rivals.ts';
import type { Style } from './style.ts';

/** A bot's one move to keep its place at the next corner. */
export interface Defence {
  /** The last corner at which it decided whether to. */
  corner: Corner | undefined;
  /** The lane that covers the inside, or 0 if it is letting that corner be. */
  lane: number;
}

/** A car is in a fight with another within this gap: a distance, plus a time at their speed. */
const FIGHT = { gapM: 3, gapS: 0.35 };
/** The move is made this long before the corner, so that it is never in the braking zone. */
const DEFEND = { earliestS: 4, latestS: 2.2, lane: 0.5, leastSlowingMs: 8, mostClosingMs: 3 };
/** A tow is worth a detour at this share of top speed, from a car this far ahead, while the next second of road is flat out. */
const TOW = { leastShare: 0.49, nearestM: 6, furthestM: 32, clearS: 1.5 };

export function isFighting(rival: Rival, speedMs: number): boolean {
  return rival.gapM < FIGHT.gapM + FIGHT.gapS * speedMs;
}

/** The corner that a car is in, or else the next. */
export function cornerAhead({ corners, lengthM }: Track, distanceM: number): Corner | undefined {
  const toEndM = (corner: Corner): number => wrap(corner.endM - distanceM, lengthM);
  return corners.reduce<Corner | undefined>((a, b) => (a && toEndM(a) < toEndM(b) ? a : b), undefined);
}

/** The lane in which to defend, or 0. It is chosen once for a corner and then held, whatever the other car does. */
export function defend(
  defence: Defence,
  rivals: readonly Rival[],
  lanes: Lanes,
  car: Readonly<Car>,
  track: Track,
  style: Style,
  random: Random,
): number {
  const corner = cornerAhead(track, car.distanceM);
  if (!corner) return 0;
  const speedMs = speedOf(car);
  const toCornerS = wrap(corner.startM - car.distanceM, track.lengthM) / speedMs;
  if (corner === defence.corner) return toCornerS <= 2 * DEFEND.earliestS ? defence.lane : 0;
  defence.corner = undefined;
  if (!(toCornerS > DEFEND.latestS && toCornerS < DEFEND.earliestS)) return 0;
  const isPassingPlace = laneSpeed(lanes, 0, corner.apexM) < speedMs - DEFEND.leastSlowingMs;
  const isThreat = (rival: Rival): boolean => rival.aheadM < 0 && isFighting(rival, speedMs);
  // Against a car that is already alongside, or about to be, a move would be a block.
  const isTooLate = (rival: Rival): boolean =>
    rival.isAlongside || (rival.aheadM < 0 && rival.speedMs > speedMs + DEFEND.mostClosingMs);
  if (!isPassingPlace || !rivals.some(isThreat) || rivals.some(isTooLate)) return 0;
  defence.corner = corner;
  defence.lane = random() < style.defiance ? Math.sign(corner.turnRad) * DEFEND.lane : 0;
  return defence.lane;
}

/** The lane of the nearest car worth drafting, if there is one. */
export function towLane(rivals: readonly Rival[], lanes: Lanes, car: Readonly<Car>): number | undefined {
  const speedMs = speedOf(car);
  if (
    speedMs < TOW.leastShare * speedCeiling(car.model) ||
    laneSpeed(lanes, 0, car.distanceM + TOW.clearS * speedMs) < speedMs
  )
    return undefined;
  let nearest: Rival | undefined;
  for (const rival of rivals) if (rival.aheadM > 0 && !(nearest && nearest.gapM < rival.gapM)) nearest = rival;
  if (!nearest || nearest.gapM < TOW.nearestM || nearest.gapM > TOW.furthestM) return undefined;
  return laneThrough(lanes, nearest.car.distanceM, nearest.car.offsetM);
}
