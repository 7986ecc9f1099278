import { shortestWay } from '../geometry/scalar.ts';
import { alignment, NO_SPEED_LIMIT, roadSpeed, speedAlong, TICK_S, type Car } from '../physics/car.ts';
import { LIMP_MS, stumble } from '../physics/damage.ts';
import type { Track } from '../track/track.ts';
import { isOffRoad } from './lap-faults.ts';
import { isClearOfOthers } from './reset.ts';

/** Why a car that is still in the race is a ghost; empty if it is not. */
export type GhostReason = '' | 'reset' | 'wrong-way' | 'stopped' | 'pit' | 'hit';

export interface Ghosting {
  ghostReason: GhostReason;
  /** Rises while the car is not racing and falls while it is. A ghost can turn solid once it is back at 0. */
  idleS: number;
}

type Racer = Ghosting & { readonly car: Car };

interface Field {
  readonly track: Track;
  readonly cars: readonly Car[];
  readonly timeS: number;
}

const GHOST_AFTER_S = 3;
/** A second of racing makes up for all of that. */
const RECOVERY_RATE = 3;
/** Nobody is idle before they could have answered the start signal. */
const START_GRACE_S = 1;
const STANDING_MS = 2.5;
/** A car that limps from a crash is as much in the way as one that stands. */
const LIMPING_MS = LIMP_MS + 3;
/** Below this share of the road's speed a car is crawling, which counts for half as much as standing. */
const CRAWL_SHARE = 0.12;
/** About 70° from the road's direction, so that a car is a ghost before it has finished turning round. */
const TURNED_ALIGNMENT = 0.35;
const REVERSING_MS = 1;
/** A driver who sees a ghost turn solid is allowed this long to react, and then this much braking. */
const WARNING = { reactionS: 1, brakingMs2: 10 };
/** A ghost is slowed, at this rate, to keep this far behind a solid car. */
const HOLD = { brakingMs2: 6, gapM: 1, dropBackMs: 3, noticeMs: 5 };

export function createGhosting(): Ghosting {
  return { ghostReason: '', idleS: 0 };
}

export function startGhost(racer: Racer, reason: GhostReason): void {
  racer.car.ghost = true;
  racer.ghostReason = reason;
  racer.idleS = GHOST_AFTER_S;
}

/** Makes a ghost of a car that is not racing, and makes it solid again once it is racing and that is safe. */
export function followGhosting(racer: Racer, field: Field): void {
  const { car } = racer;
  const { track } = field;
  const alongMs = speedAlong(car, track);
  if (alongMs < -REVERSING_MS || alignment(car, track) < TURNED_ALIGNMENT) {
    // A spin must not let a car pass through the one in front.
    if (car.ghost || alongMs <= speedBehindRivals(car, field)) startGhost(racer, 'wrong-way');
    return;
  }
  const idleRate = idleRateOf(car, alongMs, track);
  if (field.timeS > START_GRACE_S) racer.idleS = Math.max(0, racer.idleS + idleRate * TICK_S);
  if (racer.idleS >= GHOST_AFTER_S) {
    startGhost(racer, racer.ghostReason === 'reset' ? 'reset' : 'stopped');
  } else if (car.ghost && racer.idleS === 0 && isSafeToTurnSolid(car, field)) {
    car.ghost = false;
    racer.ghostReason = '';
  }
}

/** The speed limit that keeps a ghost from passing a solid car. */
export function ghostLimit({ car, ghostReason }: Racer, field: Field): number {
  if (!ghostReason) return NO_SPEED_LIMIT;
  const mostMs = Math.floor(speedBehindRivals(car, field));
  // A limit that is far off would change with every patch, to no effect.
  return mostMs > Math.abs(speedAlong(car, field.track)) + HOLD.noticeMs ? NO_SPEED_LIMIT : mostMs;
}

function idleRateOf(car: Car, alongMs: number, track: Track): number {
  if (alongMs < (stumble(car) > 0 ? LIMPING_MS : STANDING_MS)) return 1;
  return alongMs < CRAWL_SHARE * roadSpeed(car, track) ? 0.5 : -RECOVERY_RATE;
}

function isSafeToTurnSolid(car: Car, { cars, track }: Field): boolean {
  const alongMs = speedAlong(car, track);
  const isBearingDown = (other: Car): boolean => {
    const behindM = shortestWay(car.distanceM - other.distanceM, track.lengthM);
    const closingMs = speedAlong(other, track) - alongMs;
    const neededM = car.model.lengthM + closingMs * (WARNING.reactionS + closingMs / (2 * WARNING.brakingMs2));
    return !other.ghost && closingMs > 0 && behindM > 0 && behindM < neededM;
  };
  return isClearOfOthers(car, cars, track) && !cars.some(isBearingDown);
}

/** The most speed from which a car can be kept behind every solid car ahead, but for those off the road and aside. */
function speedBehindRivals(car: Car, { cars, track }: Field): number {
  let mostMs = NO_SPEED_LIMIT;
  for (const other of cars) {
    const aheadM = shortestWay(other.distanceM - car.distanceM, track.lengthM);
    if (other.ghost || aheadM <= 0) continue;
    if (isOffRoad(other, track) && Math.abs(other.offsetM - car.offsetM) > 2 * car.model.widthM) continue;
    const roomM = aheadM - (car.model.lengthM + HOLD.gapM);
    const closingMs = roomM > 0 ? Math.sqrt(2 * HOLD.brakingMs2 * roomM) : -HOLD.dropBackMs;
    mostMs = Math.min(mostMs, Math.max(0, speedAlong(other, track) + closingMs));
  }
  return mostMs;
}
