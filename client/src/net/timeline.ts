import type { CarModel } from '../../../shared/src/cars/car-model.ts';
import type { Car } from '../../../shared/src/physics/car.ts';
import { copyControls } from '../../../shared/src/physics/controls.ts';
import type { Track } from '../../../shared/src/track/track.ts';

/** What the server does to a room's cars each tick. */
export interface Simulation {
  track: Track;
  model: CarModel;
  /** `timeS` is the race's, before the tick. */
  step(cars: readonly Car[], timeS: number): void;
}

/** A way of knowing where a race's cars are between patches. */
export interface Timeline {
  /** Writes the cars as they should be drawn now, and returns the tick, with its fraction, that they are at. */
  show(nowMs: number, cars: Car[]): number;
}

/** Makes `view` a copy of `car`, standing at a smoothed pose. */
export function showCar(view: Car, car: Car, x: number, y: number, heading: number): void {
  const { controls } = view;
  Object.assign(view, car, { x, y, heading, controls });
  copyControls(car.controls, controls);
}
