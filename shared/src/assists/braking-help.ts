import type { RacingLine } from '../bots/racing-line.ts';
import { clamp, lerp, wrap } from '../geometry/scalar.ts';
import { alignment, forwardSpeed, type Car } from '../physics/car.ts';
import type { Controls } from '../physics/controls.ts';
import { frictionOf } from '../physics/grip.ts';
import { valueAt } from '../track/locate.ts';
import { surfacesAt } from '../track/paving.ts';
import type { Track } from '../track/track.ts';

/** Shares of the road's grip. What is left over forgives rough steering, and is what the help costs. */
const CORNERING_SHARE = 0.72;
const BRAKING_SHARE = 0.6;
/** A heavy car runs out of brakes before grip. */
const MOST_BRAKE_SHARE = 0.7;
/** Corners are judged for a path this far from the racing line towards the middle of the road. */
const TOWARDS_MIDDLE = 0.6;
/** The help never slows a car below this, so it cannot hold one back that is getting going, or reverse it. */
const LEAST_MS = 8;
/** The throttle fades out over this much below the safe speed, and the brake fades in over this much above it. */
const FADE_MS = 1.5;
/** It brakes for looser road from this long before it. */
const PAVING_AHEAD_S = 2;

/** Lifts and brakes for the corners ahead. It only ever slows the car, and the player can always brake harder. */
export function brakingHelp(
  controls: Readonly<Controls>,
  car: Readonly<Car>,
  track: Track,
  line: RacingLine,
): Readonly<Controls> {
  const speedMs = forwardSpeed(car);
  if (speedMs < LEAST_MS || alignment(car, track) < 0) return controls;
  const excess = (speedMs - safeSpeed(track, line, car, speedMs)) / FADE_MS;
  return {
    ...controls,
    throttle: Math.min(controls.throttle, clamp(-excess, 0, 1)),
    brake: Math.max(controls.brake, clamp(excess, 0, 1)),
  };
}

/** The speed from which every corner within braking distance can still be taken calmly. */
function safeSpeed(track: Track, line: RacingLine, car: Readonly<Car>, speedMs: number): number {
  const { model, distanceM } = car;
  const gripAt = (atM: number): number =>
    model.gripMs2 * car.traction * frictionOf(model, surfacesAt(track, atM), 'road', car.wetness);
  const leastGripMs2 = Math.min(gripAt(distanceM), gripAt(distanceM + PAVING_AHEAD_S * speedMs));
  const brakeMs2 = Math.min(BRAKING_SHARE * leastGripMs2, MOST_BRAKE_SHARE * model.brakeMs2);
  const stepM = track.lengthM / line.count;
  const reachM = (speedMs + FADE_MS) ** 2 / (2 * brakeMs2);
  let safeMs = Infinity;
  for (let point = Math.floor(distanceM / stepM); point * stepM < distanceM + reachM; point++) {
    const middle = Math.abs(valueAt(track, track.smoothCurvature, point * stepM));
    const curvature = lerp(Math.abs(line.curvature[wrap(point, line.count)]), middle, TOWARDS_MIDDLE);
    const aheadM = Math.max(0, point * stepM - distanceM);
    safeMs = Math.min(safeMs, Math.sqrt((CORNERING_SHARE * gripAt(point * stepM)) / curvature + 2 * brakeMs2 * aheadM));
  }
  return Math.max(safeMs, LEAST_MS + FADE_MS);
}
