import type { CarModel } from '../../shared/src/cars/car-model.ts';
import { wrapAngle } from '../../shared/src/geometry/scalar.ts';
import { createCar, TICK_RATE, type Car } from '../../shared/src/physics/car.ts';
import type { Controls } from '../../shared/src/physics/controls.ts';
import { stepCars } from '../../shared/src/physics/step.ts';
import type { Track } from '../../shared/src/track/track.ts';

export interface Launch extends Partial<Controls> {
  model?: CarModel;
  atM?: number;
  offsetM?: number;
  speedMs?: number;
  /** From the road's direction: the way it faces, and the way it moves if that differs. */
  skewRad?: number;
  courseRad?: number;
}

export function launch(
  track: Track,
  { model, atM = 0, offsetM = 0, speedMs = 0, skewRad = 0, courseRad = skewRad, ...controls }: Launch = {},
): Car {
  const car = createCar(track, atM, offsetM, model);
  car.vx = speedMs * Math.cos(car.heading + courseRad);
  car.vy = speedMs * Math.sin(car.heading + courseRad);
  car.heading += skewRad;
  Object.assign(car.controls, controls);
  return car;
}

export function simulate(cars: Car[], track: Track, seconds: number, afterEachTick?: () => void) {
  for (let tick = 0; tick < seconds * TICK_RATE; tick++) {
    stepCars(cars, track);
    afterEachTick?.();
  }
}

/** The angle between where a car points and where it is going. */
export const slipAngle = (car: Car) => wrapAngle(car.heading - Math.atan2(car.vy, car.vx));
