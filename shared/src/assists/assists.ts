import type { RacingLine } from '../bots/racing-line.ts';
import { alignment, forwardSpeed, type Car } from '../physics/car.ts';
import type { Controls } from '../physics/controls.ts';
import type { Track } from '../track/track.ts';
import { brakingHelp } from './braking-help.ts';
import { steeringHelp } from './steering-help.ts';

/** Slow enough to turn round within the road. */
const TURNING_ROUND_MS = 6;

/** Which assists a player has switched on. */
export interface Assists {
  braking: boolean;
  steering: boolean;
  throttle: boolean;
}

/** A player's controls with their assists applied. They are only controls, so the car is the one that everyone has. */
export function assist(
  assists: Readonly<Assists>,
  controls: Readonly<Controls>,
  car: Readonly<Car>,
  track: Track,
  line: RacingLine,
): Readonly<Controls> {
  // The throttle comes first, so that the other two can ease it.
  const driven = assists.throttle ? autoThrottle(controls, car, track) : controls;
  const steered = assists.steering ? steeringHelp(driven, car, track) : driven;
  return assists.braking ? brakingHelp(steered, car, track, line) : steered;
}

/** Holds the throttle down whenever the brake is not, which frees a thumb. */
function autoThrottle(controls: Readonly<Controls>, car: Readonly<Car>, track: Track): Readonly<Controls> {
  const isTurningRound = alignment(car, track) < 0 && forwardSpeed(car) > TURNING_ROUND_MS;
  return controls.brake > 0 || isTurningRound ? controls : { ...controls, throttle: 1 };
}
