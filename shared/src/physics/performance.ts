import type { SpeedLimits } from '../track/speed-profile.ts';
import type { Surface } from '../track/surfaces.ts';
import * as tuning from './tuning.ts';

/** Loose ground holds a fast car back more than a slow one, so that it can always drive out. */
const ROLLING_REFERENCE_MS = 15;

/** What the engine gives at full throttle, before drag. */
export function enginePull(speedMs: number): number {
  return Math.min(tuning.ENGINE_MS2, tuning.POWER_M2S3 / Math.max(speedMs, 1));
}

/** How fast the air and the ground slow a rolling car. */
export function drag(speedMs: number, rollingResistance: number, draft = 0): number {
  const air = tuning.AIR_DRAG_PER_M * (1 - tuning.DRAFT_SAVING * draft) * speedMs * speedMs;
  return air + rollingResistance * tuning.GRAVITY_MS2 * Math.min(2, 0.4 + speedMs / ROLLING_REFERENCE_MS);
}

/** The front wheels' angle at full lock. It shrinks with speed, so that a held key asks for the grip there is. */
export function steeringLock(speedMs: number, friction: number): number {
  const geometric = (tuning.WHEELBASE_M * tuning.GRIP_MS2 * friction) / Math.max(speedMs * speedMs, 1);
  return Math.min(tuning.FULL_LOCK_RAD, geometric + tuning.EXTRA_LOCK_RAD);
}

/** The game's car on a surface, as a point mass for speed profiles. */
export function carLimits({ friction, rollingResistance }: Surface): SpeedLimits {
  const accelerationMs2 = (speedMs: number): number => enginePull(speedMs) - drag(speedMs, rollingResistance);
  // No acceleration is left at top speed; these steps close in on it from above.
  let topSpeedMs = Math.cbrt(tuning.POWER_M2S3 / tuning.AIR_DRAG_PER_M);
  for (let i = 0; i < 30; i++) topSpeedMs += 3 * accelerationMs2(topSpeedMs);
  return {
    gripMs2: tuning.GRIP_MS2 * friction,
    brakeMs2: Math.min(tuning.BRAKE_MS2, tuning.GRIP_MS2 * friction),
    topSpeedMs,
    accelerationMs2,
  };
}
