import type { SpeedLimits } from '../track/speed-profile.ts';
import type { Surface } from '../track/surfaces.ts';
import * as tuning from './tuning.ts';

/** What the engine gives at full throttle, before drag. */
export function enginePull(speedMs: number): number {
  return Math.min(tuning.ENGINE_MS2, tuning.POWER_M2S3 / Math.max(speedMs, 1));
}

/** The front wheels' angle at full lock. It shrinks with speed, so that a held key asks for the grip there is. */
export function steeringLock(speedMs: number, friction: number): number {
  const geometric = (tuning.WHEELBASE_M * tuning.GRIP_MS2 * friction) / Math.max(speedMs * speedMs, 1);
  return Math.min(tuning.FULL_LOCK_RAD, geometric + tuning.EXTRA_LOCK_RAD);
}

/** The game's car on a surface, as a point mass for speed profiles. */
export function carLimits({ friction, rollingResistance }: Surface): SpeedLimits {
  return {
    gripMs2: tuning.GRIP_MS2 * friction,
    brakeMs2: Math.min(tuning.BRAKE_MS2, tuning.GRIP_MS2 * friction),
    topSpeedMs: Math.cbrt(tuning.POWER_M2S3 / tuning.AIR_DRAG_PER_M),
    accelerationMs2: (speedMs) =>
      enginePull(speedMs) - tuning.AIR_DRAG_PER_M * speedMs ** 2 - rollingResistance * tuning.GRAVITY_MS2,
  };
}
