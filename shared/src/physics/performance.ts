import { airDragPerM, powerPerKg, speedCeiling, type CarModel } from '../cars/car-model.ts';
import type { SpeedLimits } from '../track/speed-profile.ts';
import type { Surface } from '../track/surfaces.ts';
import { driftGain } from './drift.ts';
import * as tuning from './tuning.ts';

/** Loose ground holds a fast car back more than a slow one, so that it can always drive out. */
const ROLLING_REFERENCE_MS = 15;
const ABS_OVERREACH = 1.05;

/** What the engine gives at full throttle, before drag. */
export function enginePull(model: CarModel, speedMs: number): number {
  return Math.min(model.pullMs2, powerPerKg(model) / Math.max(speedMs, 1));
}

/** How fast the air and the ground slow a rolling car. */
export function drag(model: CarModel, speedMs: number, rollingResistance: number, draft = 0): number {
  const air = airDragPerM(model) * (1 - model.slipstream * draft) * speedMs * speedMs;
  return air + rollingResistance * tuning.GRAVITY_MS2 * Math.min(2, 0.4 + speedMs / ROLLING_REFERENCE_MS);
}

/** The front wheels' angle at full lock. It shrinks with speed, so that a held key asks for the grip there is. */
export function steeringLock(model: CarModel, speedMs: number, friction: number): number {
  const geometric = (model.wheelbaseM * model.gripMs2 * friction) / Math.max(speedMs * speedMs, 1);
  return Math.min(tuning.FULL_LOCK_RAD, geometric + tuning.EXTRA_LOCK_RAD);
}

/** The hardest that a car can corner on ground of this friction, drifting if that helps. */
export function corneringLimit(model: CarModel, friction: number): number {
  return model.gripMs2 * friction * (1 + driftGain(model, friction));
}

export function brakingLimit(model: CarModel, friction: number): number {
  return Math.min(model.brakeMs2, model.gripMs2 * friction);
}

/** What the brake pedal asks for. It eases on poor ground, as ABS does, or a held key would leave no grip to steer with. */
export function brakeForce(model: CarModel, friction: number): number {
  return brakingLimit(model, ABS_OVERREACH * friction);
}

/**
 * A car on a surface, as a point mass for speed profiles. `traction` is what its tyres leave of grip and drive, and
 * `frictionShares` what the paving leaves of the friction at each sample.
 */
export function carLimits(
  model: CarModel,
  { friction, rollingResistance }: Surface,
  traction = 1,
  frictionShares?: Float64Array,
): SpeedLimits {
  const accelerationMs2 = (speedMs: number): number =>
    traction * enginePull(model, speedMs) - drag(model, speedMs, rollingResistance);
  // No acceleration is left at top speed; these steps close in on it from above.
  let topSpeedMs = speedCeiling(model);
  const stepS = topSpeedMs ** 2 / (5 * powerPerKg(model));
  for (let i = 0; i < 30; i++) topSpeedMs += stepS * accelerationMs2(topSpeedMs);
  return {
    gripMs2: traction * corneringLimit(model, friction),
    brakeMs2: brakingLimit(model, traction * friction),
    topSpeedMs,
    accelerationMs2,
    shares: frictionShares && {
      grip: frictionShares.map((share) => corneringLimit(model, share * friction) / corneringLimit(model, friction)),
      brake: frictionShares.map(
        (share) => brakingLimit(model, share * traction * friction) / brakingLimit(model, traction * friction),
      ),
    },
  };
}
