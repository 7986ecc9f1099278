import { profileLapTime, speedProfile, type SpeedLimits } from '../../track/speed-profile.ts';
import type { Path } from './path.ts';

/** How lap time changes with a path's shape, at each of its points. */
export interface TimeCosts {
  /** Seconds per unit of squared curvature. */
  readonly bend: Float64Array;
  /** Seconds per metre of the side that follows. */
  readonly length: Float64Array;
}

/** At the very limit, spare grip changes infinitely fast with curvature. */
const LEAST_SPARE = 0.2;
/** Sideways acceleration per radian of slip. Slipping tyres drag, so even a flat-out bend costs some time. */
const CORNERING_STIFFNESS_MS2 = 170;
const TOLERANCE = 1e-6;

/**
 * Differentiates the speed profile in reverse. Each point's speed is set by its own curvature, by accelerating from
 * the point before or by braking for the next, so what that speed is worth flows along those chains to an apex.
 */
export function timeCosts({ curvature, gapM }: Path, car: SpeedLimits): TimeCosts & { lapTimeS: number } {
  const count = curvature.length;
  const speedMs = speedProfile(curvature, gapM, car);
  const bend = new Float64Array(count);
  const length = new Float64Array(count);
  // Seconds saved per unit of squared speed.
  const worth = new Float64Array(count);
  const gripUsed = new Float64Array(count);
  let slowest = 0;
  for (let i = 0; i < count; i++) {
    length[i] = 1 / speedMs[i];
    worth[i] = gapM[i] / (2 * speedMs[i] ** 3);
    gripUsed[i] = (speedMs[i] ** 2 * Math.abs(curvature[i])) / car.gripMs2;
    if (speedMs[i] < speedMs[slowest]) slowest = i;
  }

  const handBack = (i: number, from: number, side: number, tyresMs2: number, engineMs2: number): void => {
    const spare = Math.sqrt(Math.max(0, 1 - gripUsed[from] ** 2));
    const gainMs2 = Math.max(0, Math.min(engineMs2, tyresMs2 * spare));
    const squared = speedMs[from] ** 2;
    if (gripUsed[i] > 1 - TOLERANCE || Math.abs(squared + 2 * gainMs2 * gapM[side] - speedMs[i] ** 2) > TOLERANCE)
      return;
    let kept: number;
    if (engineMs2 < tyresMs2 * spare) {
      bend[from] += (2 * worth[i] * gapM[side] * squared ** 2) / CORNERING_STIFFNESS_MS2;
      kept = 1 + (gapM[side] * (car.accelerationMs2(speedMs[from] + 1) - engineMs2)) / speedMs[from];
    } else {
      const loss = (gapM[side] * tyresMs2) / Math.max(LEAST_SPARE, spare);
      bend[from] += worth[i] * loss * (squared / car.gripMs2) ** 2;
      kept = 1 - (2 * loss * gripUsed[from] ** 2) / squared;
    }
    length[side] -= 2 * worth[i] * gainMs2;
    worth[from] += worth[i] * Math.max(0, kept);
    worth[i] = 0;
  };
  for (let k = count - 1; k > 0; k--) {
    const before = (slowest + k - 1) % count;
    handBack((before + 1) % count, before, before, car.gripMs2, car.accelerationMs2(speedMs[before]));
  }
  for (let k = 1; k < count; k++) {
    const i = (slowest + k) % count;
    handBack(i, (i + 1) % count, i, car.brakeMs2, Infinity);
  }
  for (let i = 0; i < count; i++) {
    if (gripUsed[i] > 1 - TOLERANCE) bend[i] += (worth[i] * speedMs[i] ** 2) / (2 * curvature[i] ** 2);
  }
  return { bend, length, lapTimeS: profileLapTime(speedMs, gapM) };
}
