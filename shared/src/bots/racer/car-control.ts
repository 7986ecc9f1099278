import { clamp } from '../../geometry/scalar.ts';
import type { Car } from '../../physics/car.ts';
import type { Controls } from '../../physics/controls.ts';
import { drag, enginePull, steeringLock } from '../../physics/performance.ts';
import { BRAKE_MS2, EXTRA_LOCK_RAD, GRIP_MS2, WHEELBASE_M } from '../../physics/tuning.ts';
import type { Surface } from '../../track/surfaces.ts';

/** Radians of steering for each radian a second that the car's turning falls short. */
const YAW_GAIN_S = 0.135;
/** Below this speed the brake pedal would reverse. */
const STOPPED_MS = 0.6;

/** The steering that puts the car on a path of this curvature. */
export function steerFor(car: Readonly<Car>, speedMs: number, curvature: number, { friction }: Surface): number {
  const gripUsed = clamp((curvature * speedMs * speedMs) / (GRIP_MS2 * friction), -1, 1);
  // A fit to how much more the front tyres slip than the rear.
  const understeerRad = EXTRA_LOCK_RAD * gripUsed * (0.3 + 0.6 * gripUsed * gripUsed);
  const angleRad = WHEELBASE_M * curvature + understeerRad + YAW_GAIN_S * (curvature * speedMs - car.yawRate);
  return clamp(angleRad / steeringLock(speedMs, friction), -1, 1);
}

/** Sets the pedals for an acceleration, which is negative to slow down. */
export function pressPedals(controls: Controls, speedMs: number, accelerationMs2: number, surface: Surface): void {
  const pushMs2 = accelerationMs2 + drag(speedMs, surface.rollingResistance);
  controls.throttle = clamp(pushMs2 / enginePull(speedMs), 0, 1);
  controls.brake = speedMs > STOPPED_MS ? clamp(-pushMs2 / BRAKE_MS2, 0, 1) : 0;
}
