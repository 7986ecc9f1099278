import { alignment, forwardSpeed, type Car } from '../physics/car.ts';
import type { Controls } from '../physics/controls.ts';
import type { Track } from '../track/track.ts';

/** Slow enough to turn round within the road. */
const TURNING_ROUND_MS = 6;

/** Holds the throttle down whenever the brake is not, which frees a thumb. */
export function autoThrottle(controls: Readonly<Controls>, car: Readonly<Car>, track: Track): Readonly<Controls> {
  const isTurningRound = alignment(car, track) < 0 && forwardSpeed(car) > TURNING_ROUND_MS;
  return controls.brake > 0 || isTurningRound ? controls : { ...controls, throttle: 1 };
}
