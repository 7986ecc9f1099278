import { fromPose } from '../../../../shared/src/geometry/polygons.ts';
import type { Vector } from '../../../../shared/src/geometry/vector.ts';
import type { Car } from '../../../../shared/src/physics/car.ts';
import { isOnPitPaving } from '../../../../shared/src/physics/pit-stop.ts';
import { wheelOffset } from '../../../../shared/src/physics/step.ts';
import { groundAt } from '../../../../shared/src/track/locate.ts';
import type { Ground } from '../../../../shared/src/track/surfaces.ts';
import type { Scene } from '../../frame/frame.ts';

/** `side` is 1 for the left. */
export function rearWheel(car: Car, side: number): Vector {
  return fromPose(car, -car.model.wheelbaseM / 2, side * wheelOffset(car));
}

/** In free roam, track coordinates may not say what a car is on. */
export function groundUnderSide(car: Car, side: number, { track, isOpen }: Pick<Scene, 'track' | 'isOpen'>): Ground {
  if (isOpen) return car.ground;
  const offsetM = car.offsetM + side * wheelOffset(car);
  return isOnPitPaving(car, track, offsetM) ? 'road' : groundAt(track, car.distanceM, offsetM);
}
