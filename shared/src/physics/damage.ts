import { DEFAULT_CAR } from '../cars/builtin-cars.ts';
import { speedCeiling } from '../cars/car-model.ts';
import { clamp, lerp } from '../geometry/scalar.ts';
import { valueAt } from '../track/locate.ts';
import type { Track } from '../track/track.ts';
import { roadSpeed, speedAlong, speedOf, TICK_S, type Car } from './car.ts';

/** Damage for each m/s that a barrier takes from a car. It adds up, so riding a wall counts as one hard hit. */
const BARRIER_S_PER_MS = 0.2;
/** The engine runs well up to this much, which is a brush of ten degrees at top speed. */
const HARMLESS_S = 2.4;
/** One knock this hard against a barrier makes it stumble. */
export const CRASH_MS = HARMLESS_S / BARRIER_S_PER_MS;
/** How much more damage counts beyond that, and the longest stumble: one crash is forgiven, and a habit is not. */
const FRESH = { extraShare: 0.3, longestS: 7.5 };
const WORN = { extraShare: 3, longestS: 11 };
export const MOST_DAMAGE_S = HARMLESS_S + WORN.longestS;
/** The stumble fades over this long, so that the wire's rounding cannot switch it. */
const FADE_S = 0.5;
/** A stumbling engine still pulls in full up to this speed, and a barrier does no damage below the next. */
export const LIMP_MS = 8;
const GENTLE_MS = 14;
/** An engine is worn by this long stumbling, and fresh again after this long without. */
const WEAR = { buildS: 3, fadeS: 60 };

/** Cars that close no faster than this are only rubbing, and sturdier ones may close faster. */
const RUB_MS = 5;
const RAM_S_PER_MS = 0.3;
/** A car slower than this share of the road's speed is an obstacle, and whoever hits it has lost enough. */
const OBSTACLE_SHARE = 0.45;
/** A car is to blame for a knock if it brought this share of the closing speed. */
const BLAME_SHARE = 0.7;
/** A push this hard can put a car off the road, so what it hits for a while is not its fault. */
const SHOVE_MS = 2;
export const SHUNTED_S = 2.5;

/** How badly the engine is stumbling, from 0 to 1. */
export function stumble(car: Pick<Car, 'damageS'>): number {
  return Math.min(1, stumbleLeftS(car) / FADE_S);
}

/** How long the engine will go on stumbling. */
export function stumbleLeftS({ damageS }: Pick<Car, 'damageS'>): number {
  return Math.max(0, damageS - HARMLESS_S);
}

/** From 0 for a first touch to 1 once the engine stumbles, with a knock of `closingMs` on top of the car's damage. */
export function severity(car: Car, closingMs: number): number {
  return Math.min(1, (car.damageS + BARRIER_S_PER_MS * closingMs) / (2 * HARMLESS_S)) ** 3;
}

export function recoverFromDamage(car: Car): void {
  car.damageS = Math.max(0, car.damageS - TICK_S);
  car.wear = clamp(car.wear + TICK_S / (stumble(car) > 0 ? WEAR.buildS : -WEAR.fadeS), 0, 1);
  car.shuntedS = Math.max(0, car.shuntedS - TICK_S);
}

/** `speedMs` is the car's before the barrier took `closingMs` from it. */
export function damageByBarrier(car: Car, speedMs: number, closingMs: number): void {
  if (closingMs === 0 || speedMs <= GENTLE_MS) return;
  // A slower car takes more from each m/s, or it could bounce round the track flat out.
  addDamage(car, (BARRIER_S_PER_MS * closingMs * speedCeiling(DEFAULT_CAR)) / speedCeiling(car.model));
}

/** A car's velocity before a knock. */
export type Approach = Pick<Car, 'vx' | 'vy'>;

/** Damages the car that ran into the other, so that a rival is no brake, and excuses the other what it hits next. */
export function damageByContact(a: Car, wasA: Approach, b: Car, wasB: Approach, track: Track): void {
  const pushX = b.vx - wasB.vx;
  const pushY = b.vy - wasB.vy;
  const pushMs = speedOf({ vx: pushX, vy: pushY });
  const closingMs = ((wasA.vx - wasB.vx) * pushX + (wasA.vy - wasB.vy) * pushY) / pushMs;
  if (!(closingMs > SHOVE_MS)) return;

  // Seen from a point that follows the road at the slower car's pace, it is the culprit that moves.
  const alongA = speedAlong({ ...wasA, distanceM: a.distanceM }, track);
  const alongB = speedAlong({ ...wasB, distanceM: a.distanceM }, track);
  const paceMs = Math.max(0, Math.min(alongA, alongB));
  const roadX = paceMs * valueAt(track, track.tangentX, a.distanceM);
  const roadY = paceMs * valueAt(track, track.tangentY, a.distanceM);
  const shareOfA = ((wasA.vx - roadX) * pushX + (wasA.vy - roadY) * pushY) / pushMs / closingMs;
  if (shareOfA > BLAME_SHARE) blame(a, b, alongB, closingMs, track);
  else if (1 - shareOfA > BLAME_SHARE) blame(b, a, alongA, closingMs, track);
}

function blame(culprit: Car, victim: Car, victimMs: number, closingMs: number, track: Track): void {
  victim.shuntedS = SHUNTED_S;
  const isObstacle = stumble(victim) > 0 || victimMs < OBSTACLE_SHARE * roadSpeed(victim, track);
  const rubMs = RUB_MS * culprit.model.sturdiness;
  if (closingMs <= rubMs || isObstacle) return;
  addDamage(culprit, Math.max(0, HARMLESS_S - culprit.damageS) + RAM_S_PER_MS * (closingMs - rubMs));
}

function addDamage(car: Car, seconds: number): void {
  if (car.shuntedS > 0) return;
  const harmfulS = clamp(car.damageS + seconds - HARMLESS_S, 0, seconds);
  const addedS = seconds + lerp(FRESH.extraShare, WORN.extraShare, car.wear) * harmfulS;
  const mostS = HARMLESS_S + lerp(FRESH.longestS, WORN.longestS, car.wear);
  car.damageS = Math.max(car.damageS, Math.min(mostS, car.damageS + addedS));
}
