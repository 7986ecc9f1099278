import { clamp } from '../geometry/scalar.ts';
import type { Car } from '../physics/car.ts';
import type { Controls } from '../physics/controls.ts';
import { drag, enginePull, steeringLock } from '../physics/performance.ts';
import { BRAKE_MS2, EXTRA_LOCK_RAD, GRIP_MS2, WHEELBASE_M } from '../physics/tuning.ts';

export const T = {
  yaw: 1.0,
  prev: 0.1,
  prevV: 0.002,
  kp: 5,
  kd: 4,
  ks: 3,
  ko: 3,
  sp: 0.1,
  over: 1.25,
  ex: 0.6,
  pace: 1,
  span: 4,
  lk: 3,
  lv: 4,
  la: 12,
  ff: 0.7,
  hw: 1,
  hold: 2,
  drift: 0.4,
  ag: 1.5,
  at: 0.6,
  er: 1,
  look: 1.2,
  cl: 1.5,
  cc: 0.8,
  hu: 3,
  hb: 0,
  reach: 2.5,
  cm: 2,
  dd: 0.3,
  way: 0.2,
};

/** The steering that puts the car on a path of this curvature. */
export function steerFor(car: Readonly<Car>, speedMs: number, curvature: number, friction: number): number {
  const gripUsed = clamp((curvature * speedMs * speedMs) / (GRIP_MS2 * friction), -1, 1);
  const understeerRad = EXTRA_LOCK_RAD * gripUsed * (0.3 + T.ex * gripUsed * gripUsed);
  const yawLackRad = (WHEELBASE_M * (curvature * speedMs - car.yawRate)) / 20;
  return clamp((WHEELBASE_M * curvature + understeerRad + T.yaw * yawLackRad) / steeringLock(speedMs, friction), -1, 1);
}

/** Sets the pedals for an acceleration, which is negative to slow down. */
export function pressPedals(
  controls: Controls,
  speedMs: number,
  accelerationMs2: number,
  mostThrottle: number,
  rollingResistance: number,
): void {
  const pushMs2 = accelerationMs2 + drag(speedMs, rollingResistance);
  controls.throttle = clamp(pushMs2 / enginePull(speedMs), 0, mostThrottle);
  // At rest the brake pedal is reverse.
  controls.brake = speedMs > 0.6 ? clamp(-pushMs2 / BRAKE_MS2, 0, 1) : 0;
}
