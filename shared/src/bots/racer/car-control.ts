import { DEFAULT_CAR } from '../../cars/builtin-cars.ts';
import { clamp } from '../../geometry/scalar.ts';
import type { Car } from '../../physics/car.ts';
import type { Controls } from '../../physics/controls.ts';
import { looseness } from '../../physics/drift.ts';
import { brakeForce, drag, enginePull, steeringLock } from '../../physics/performance.ts';
import { EXTRA_LOCK_RAD } from '../../physics/tuning.ts';
import type { Surface } from '../../track/surfaces.ts';

/** Radians of steering for each radian a second that the car's turning falls short, for each metre of wheelbase. */
const YAW_GAIN_S_PER_M = 0.135 / DEFAULT_CAR.wheelbaseM;
/** Below this speed the brake pedal would reverse. */
const STOPPED_MS = 0.6;
/** A drift is held on ground this loose, from one share of the grip until the corner needs less than the other. */
const DRIFT = { looseness: 0.15, fromShare: 0.7, untilShare: 0.55 };

/** The steering that puts the car on a path of this curvature. */
export function steerFor(car: Readonly<Car>, speedMs: number, curvature: number, friction: number): number {
  const { model } = car;
  const gripUsed = clamp((curvature * speedMs * speedMs) / (model.gripMs2 * friction), -1, 1);
  // A fit to how much more the front tyres slip than the rear.
  const understeerRad = EXTRA_LOCK_RAD * gripUsed * (0.3 + 0.6 * gripUsed * gripUsed);
  const shortfall = curvature * speedMs - car.yawRate;
  const angleRad = model.wheelbaseM * (curvature + YAW_GAIN_S_PER_M * shortfall) + understeerRad;
  return clamp(angleRad / steeringLock(model, speedMs, friction), -1, 1);
}

/** Whether to hold the handbrake for a corner that asks for `acrossMs2`. */
export function wantsDrift({ model, controls }: Readonly<Car>, acrossMs2: number, groundFriction: number): boolean {
  if (model.drift === 0 || looseness(groundFriction) < DRIFT.looseness) return false;
  const share = controls.handbrake ? DRIFT.untilShare : DRIFT.fromShare;
  return Math.abs(acrossMs2) > share * model.gripMs2 * groundFriction;
}

/** Sets the pedals for an acceleration, which is negative to slow down. */
export function pressPedals(
  controls: Controls,
  car: Readonly<Car>,
  speedMs: number,
  accelerationMs2: number,
  { friction, rollingResistance }: Omit<Surface, 'roughness'>,
): void {
  const { model } = car;
  const pushMs2 = accelerationMs2 + drag(model, speedMs, rollingResistance);
  controls.throttle = clamp(pushMs2 / (car.traction * enginePull(model, speedMs)), 0, 1);
  controls.brake = speedMs > STOPPED_MS ? clamp(-pushMs2 / brakeForce(model, friction), 0, 1) : 0;
}
