import { fromPose } from '../../../../shared/src/geometry/polygons.ts';
import type { Vector } from '../../../../shared/src/geometry/vector.ts';
import type { Car } from '../../../../shared/src/physics/car.ts';
import { isOnPitPaving } from '../../../../shared/src/physics/pit-stop.ts';
import { wheelOffset } from '../../../../shared/src/physics/step.ts';
import { isOnTrack } from '../../../../shared/src/roam/grounds.ts';
import { groundAt } from '../../../../shared/src/track/locate.ts';
import { pavingAt, type LoosePaving } from '../../../../shared/src/track/paving.ts';
import type { Ground } from '../../../../shared/src/track/surfaces.ts';
import type { Scene } from '../../frame/frame.ts';

/** `side` is 1 for the left. */
export function rearWheel(car: Car, side: number): Vector {
  return fromPose(car, -car.model.wheelbaseM / 2, side * wheelOffset(car));
}

/** What a wheel throws up and leaves its mark in. */
export type Underfoot = Ground | LoosePaving;

/** In free roam, track coordinates may not say what a car is on. */
export function groundUnderSide(car: Car, side: number, { track, isOpen }: Pick<Scene, 'track' | 'isOpen'>): Underfoot {
  const offsetM = car.offsetM + side * wheelOffset(car);
  if (isOpen ? !isOnTrack(track, car) : isOnPitPaving(car, track, offsetM)) return isOpen ? car.ground : 'road';
  const ground = isOpen ? car.ground : groundAt(track, car.distanceM, offsetM);
  const paving = pavingAt(track, car.distanceM);
  return ground === 'road' && paving !== 'asphalt' ? paving : ground;
}
