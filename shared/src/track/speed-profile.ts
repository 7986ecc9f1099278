/** What a car can do, taken as a point mass. */
export interface SpeedLimits {
  gripMs2: number;
  brakeMs2: number;
  topSpeedMs: number;
  /** Acceleration at full throttle in a straight line, net of drag. */
  accelerationMs2(speedMs: number): number;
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
  const count = curvature.length;
  const speeds = curvature.map((bend) => Math.min(car.topSpeedMs, Math.sqrt(car.gripMs2 / Math.abs(bend))));
  const gapAfter = (i: number): number => (typeof gapsM === 'number' ? gapsM : gapsM[i]);
  const spareGrip = (i: number, gripMs2: number): number =>
    Math.sqrt(Math.max(0, 1 - ((speeds[i] ** 2 * curvature[i]) / gripMs2) ** 2));

  // Nothing lowers the slowest corner's speed, so one pass each way from there settles the loop.
  const slowest = speeds.reduce((least, speed, i) => (speed < speeds[least] ? i : least), 0);
  for (let k = 0; k < count; k++) {
    const i = (slowest + k) % count;
    const next = (i + 1) % count;
    const gain = Math.max(0, Math.min(car.accelerationMs2(speeds[i]), tractionMs2 * spareGrip(i, tractionMs2)));
    speeds[next] = Math.min(speeds[next], Math.sqrt(speeds[i] ** 2 + 2 * gain * gapAfter(i)));
  }
  for (let k = count; k > 0; k--) {
    const i = (slowest + k) % count;
    const before = (i + count - 1) % count;
    const loss = car.brakeMs2 * spareGrip(i, car.gripMs2);
    speeds[before] = Math.min(speeds[before], Math.sqrt(speeds[i] ** 2 + 2 * loss * gapAfter(before)));
  }
  return speeds;
}

export function profileLapTime(speeds: Float64Array, gapsM: Float64Array | number): number {
  return speeds.reduce((timeS, speed, i) => {
    const gapM = typeof gapsM === 'number' ? gapsM : gapsM[i];
    return timeS + (2 * gapM) / (speed + speeds[(i + 1) % speeds.length]);
  }, 0);
}
