import { clamp, shortestWay, wrap } from '../geometry/scalar.ts';
import type { Place } from '../track/locate.ts';

export const HAZARD_KINDS = ['oil', 'shot', 'wave', 'storm'] as const;
export type HazardKind = (typeof HAZARD_KINDS)[number];

/** What an item has put on the road, or over a car. */
export interface Hazard extends Place {
  /** No two of a race have the same. */
  readonly id: number;
  readonly kind: HazardKind;
  /** Of the car that used the item. */
  readonly slot: number;
  /** The car that a shot is after, or that a storm is over; -1 for none. */
  targetSlot: number;
  /** The race time at which it appeared. */
  readonly fromS: number;
  /** A shot's speed along the lap, and to the left. */
  alongMs: number;
  asideMs: number;
}

/** A slick is harmless while it spreads, as the car just behind could not miss it. */
export const OIL = { radiusM: 1.5, spreadS: 0.5, lifeS: 25 };
/** A shot gains on its target at a steady rate, and holds its course over the last stretch, which is the time to swerve. */
export const SHOT = { radiusM: 0.5, closingMs: 20, rangeM: 110, committedM: 15, lifeS: 6 };
export const WAVE = { radiusM: 15, chargeS: 0.45, spreadS: 0.4 };
export const STORM = { gatherS: 2.5, flashS: 0.35 };

/** How far a shock wave has spread at this age. */
export function waveRadius(ageS: number): number {
  return WAVE.radiusM * clamp((ageS - WAVE.chargeS) / WAVE.spreadS, 0, 1);
}

/** How long a shot has still to fly to reach a car; negative once it has gone by. */
export function timeToImpact(shot: Hazard, car: Place, lapM: number): number {
  return shortestWay(car.distanceM - shot.distanceM, lapM) / SHOT.closingMs;
}

/** Where a hazard will be, or was, if it keeps its speed. */
export function movedOn(hazard: Hazard, byS: number, lapM: number): Hazard {
  const distanceM = wrap(hazard.distanceM + hazard.alongMs * byS, lapM);
  return { ...hazard, distanceM, offsetM: hazard.offsetM + hazard.asideMs * byS };
}
