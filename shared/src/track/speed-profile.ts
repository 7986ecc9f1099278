/** What a car can do, taken as a point mass. */
export interface SpeedLimits {
  gripMs2: number;
  brakeMs2: number;
  topSpeedMs: number;
  /** Acceleration at full throttle in a straight line, net of drag. */
  accelerationMs2(speedMs: number): number;
  /** Where the road changes along the lap: the shares of the grip and of the brakes that are left at each sample. */
  shares?: { readonly grip: Float64Array; readonly brake: Float64Array };
}

/**
 * A car close to the game's, for laying out kerbs and gravel and for judging tracks. It stands apart from the
 * physics so that tuning the handling never moves a stored track's barriers.
 */
export const NOMINAL_CAR: SpeedLimits = {
  gripMs2: 15,
  brakeMs2: 14,
  topSpeedMs: 60,
  accelerationMs2: (speedMs) => 10 * (1 - speedMs / 62),
};

/**
 * The fastest speed at each sample of a closed path: within grip in every corner, and reachable by braking and
 * accelerating with the grip that cornering leaves. `gapsM` is the distance to the next sample, or one for all.
 * A driver who corners within the tyres' limit still has all of `tractionMs2` to accelerate with.
 */
export function speedProfile(
  curvature: Float64Array,
  gapsM: Float64Array | number,
  car: SpeedLimits,
  tractionMs2 = car.gripMs2,
): Float64Array {
  // Plain loops, as every bot works its speeds out again whenever its grip changes.
  const count = curvature.length;
  const gaps = typeof gapsM === 'number' ? new Float64Array(count).fill(gapsM) : gapsM;
  const { gripMs2, brakeMs2, topSpeedMs, shares } = car;
  const speeds = new Float64Array(count);
  let slowest = 0;
  for (let i = 0; i < count; i++) {
    speeds[i] = Math.min(topSpeedMs, Math.sqrt((shares ? shares.grip[i] * gripMs2 : gripMs2) / Math.abs(curvature[i])));
    if (speeds[i] < speeds[slowest]) slowest = i;
  }

  // Nothing lowers the slowest corner's speed, so one pass each way from there settles the loop.
  for (let k = 0, i = slowest; k < count; k++) {
    const next = i + 1 === count ? 0 : i + 1;
    if (speeds[next] > speeds[i]) {
      const hereMs2 = shares ? shares.grip[i] * tractionMs2 : tractionMs2;
      const spareMs2 = hereMs2 * spareGrip(speeds[i], curvature[i], hereMs2);
      const gain = Math.max(0, Math.min(car.accelerationMs2(speeds[i]), spareMs2));
      speeds[next] = Math.min(speeds[next], Math.sqrt(speeds[i] * speeds[i] + 2 * gain * gaps[i]));
    }
    i = next;
  }
  for (let k = 0, i = slowest; k < count; k++) {
    const before = i === 0 ? count - 1 : i - 1;
    if (speeds[before] > speeds[i]) {
      const loss = shares
        ? shares.brake[i] * brakeMs2 * spareGrip(speeds[i], curvature[i], shares.grip[i] * gripMs2)
        : brakeMs2 * spareGrip(speeds[i], curvature[i], gripMs2);
      speeds[before] = Math.min(speeds[before], Math.sqrt(speeds[i] * speeds[i] + 2 * loss * gaps[before]));
    }
    i = before;
  }
  return speeds;
}

function spareGrip(speedMs: number, curvature: number, gripMs2: number): number {
  const used = (speedMs * speedMs * curvature) / gripMs2;
  return Math.sqrt(Math.max(0, 1 - used * used));
}

export function profileLapTime(speeds: Float64Array, gapsM: Float64Array | number): number {
  return speeds.reduce((timeS, speed, i) => {
    const gapM = typeof gapsM === 'number' ? gapsM : gapsM[i];
    return timeS + (2 * gapM) / (speed + speeds[(i + 1) % speeds.length]);
  }, 0);
}
