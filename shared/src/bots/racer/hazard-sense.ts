import { clamp, lerp, wrap } from '../../geometry/scalar.ts';
import { speedOf, type Car } from '../../physics/car.ts';
import { OIL, SHOT, timeToImpact, type Hazard } from '../../race/hazards.ts';
import type { Place } from '../../track/locate.ts';
import type { Surroundings } from '../driver.ts';
import { QUICKEST_PACE, SKILL_PACES } from '../skills.ts';

/** A place on the road that a bot means to miss, and by how much between centres. */
export interface Danger extends Place {
  readonly clearM: number;
}

/** The share of hazards that the quickest bot sees in time, and that a novice does. */
const ALERTNESS = { quickest: 0.95, novice: 0.55 };
/** A shot is harder to judge than a slick. */
const SHOT_ALERTNESS = 0.6;
const OIL_SEEN_S = 2.2;
const BERTH_M = 0.6;
const GOLDEN_RATIO = 0.618034;

/** Whether a bot has seen a hazard: always the same answer for the same one. `luck` is the bot's own, from 0 to 1. */
export function noticesHazard({ id, kind }: Hazard, pace: number, luck: number): boolean {
  const slowness = clamp((pace - QUICKEST_PACE) / (SKILL_PACES.novice - QUICKEST_PACE), 0, 1);
  const alertness = lerp(ALERTNESS.quickest, ALERTNESS.novice, slowness) * (kind === 'shot' ? SHOT_ALERTNESS : 1);
  return (luck + id * GOLDEN_RATIO) % 1 < alertness;
}

/** The slicks ahead, and where a shot that can no longer turn will meet the car. */
export function senseDangers(
  car: Readonly<Car>,
  { track, cars, hazards = [] }: Surroundings,
  notices: (hazard: Hazard) => boolean,
): Danger[] {
  const speedMs = speedOf(car);
  const halfM = car.model.widthM / 2 + BERTH_M;
  return hazards.filter(notices).flatMap((hazard): Danger[] => {
    const { kind, distanceM, offsetM } = hazard;
    if (kind === 'oil') {
      const isAhead = wrap(distanceM - car.distanceM, track.lengthM) < OIL_SEEN_S * speedMs;
      return isAhead ? [{ distanceM, offsetM, clearM: halfM + OIL.radiusM }] : [];
    }
    const leftS = timeToImpact(hazard, car, track.lengthM);
    if (kind !== 'shot' || cars[hazard.targetSlot] !== car || leftS * SHOT.closingMs > SHOT.committedM) return [];
    const meeting = { distanceM: car.distanceM + leftS * speedMs, offsetM: offsetM + leftS * hazard.asideMs };
    return [{ ...meeting, clearM: 2 * (halfM + SHOT.radiusM) }];
  });
}
