import { airDragPerM } from '../../cars/car-model.ts';
import { clamp, lerp } from '../../geometry/scalar.ts';
import { speedOf, type Car } from '../../physics/car.ts';
import type { Track } from '../../track/track.ts';
import { brakingShare, metresAhead, speedAlongRoad } from './racer-senses.ts';

/** Behind a stopped car a bot leaves room to steer round it. */
export const GAP_M = { least: 1.6, parked: 6 };
/** The braking kept for closing on a car: all that is comfortable if it is parked, less if it may brake too. */
const CLOSING_MS2 = { parked: 10, racing: 7 };
/** How quickly the last of a gap is closed, and a wrong speed corrected, per second. */
const GAP_RATE = 1.5;
const SPEED_RATE = 3;
/** With this much time to spare, a bot no longer copies the braking of the car in front: a tap is not worth a lift. */
const COPY_WITHIN_S = 0.7;

/** The most acceleration that still settles in behind a car without touching it. */
export function accelerationBehind(car: Readonly<Car>, leader: Readonly<Car>, track: Track, headwayS: number): number {
  const speedMs = speedOf(car);
  const leaderMs = Math.max(0, speedAlongRoad(leader, track));
  const wantedGapM = Math.max(GAP_M.least + headwayS * leaderMs, GAP_M.parked - leaderMs);
  const spareM = metresAhead(car, leader, track) - car.model.lengthM - wantedGapM;
  const likeness = Math.min(1, leaderMs / Math.max(speedMs, 1));
  const closingMs2 = lerp(CLOSING_MS2.parked, CLOSING_MS2.racing, likeness) * brakingShare(car, track);

  // The closing speed allowed grows in step with a small gap, and with the root of a large one.
  const kneeMs = closingMs2 / GAP_RATE;
  const allowedMs = spareM > 0 ? Math.sqrt(2 * closingMs2 * spareM + kneeMs ** 2) - kneeMs : GAP_RATE * spareM;
  const closingMs = speedMs - leaderMs;
  const narrowingMs2 = (closingMs2 * closingMs) / (Math.max(0, allowedMs) + kneeMs);
  const { brake, throttle } = leader.controls;
  const { model } = leader;
  const slowingMs2 = leaderMs > 1 ? brake * model.brakeMs2 + (1 - throttle) * airDragPerM(model) * leaderMs ** 2 : 0;
  const copiedShare = clamp(1.2 * (1 - spareM / (1 + COPY_WITHIN_S * speedMs)), 0, 1);
  return SPEED_RATE * (allowedMs - closingMs) - narrowingMs2 - copiedShare * slowingMs2;
}
