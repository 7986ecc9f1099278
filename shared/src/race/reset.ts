import { gapRound, wrap } from '../geometry/scalar.ts';
import { distance } from '../geometry/vector.ts';
import { speedOf, type Car } from '../physics/car.ts';
import { poseAt, sampleAt } from '../track/locate.ts';
import { middleOffset } from '../track/sides.ts';
import type { Track } from '../track/track.ts';

/** A reset stops a car at once, so it also takes back this much of its travel: else it would be the best brake. */
const SETBACK_S = 0.5;

/** Where a reset in a race puts a car, along the lap. */
export function resetDistance(car: Car, track: Track): number {
  return wrap(car.distanceM - SETBACK_S * speedOf(car), track.lengthM);
}

/** Stands the car on the road, facing forwards, no further round the lap than it was. */
export function putBackOnRoad(car: Car, track: Track): void {
  const sample = sampleAt(track, car.distanceM);
  car.offsetM = middleOffset(track, sample);
  Object.assign(car, poseAt(track, car.distanceM, car.offsetM), { vx: 0, vy: 0, yawRate: 0, wheel: 0, driftRad: 0 });
}

/** Whether a ghost could turn solid here without being inside another car. */
export function isClearOfOthers(car: Car, cars: readonly Car[], track: Track): boolean {
  return cars.every(
    (other) =>
      other === car ||
      other.ghost ||
      distance(car, other) > car.model.lengthM ||
      gapRound(car.distanceM, other.distanceM, track.lengthM) > 4 * car.model.lengthM,
  );
}
