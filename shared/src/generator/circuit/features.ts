// Each function says how far the lap is from having some feature: 0 once it has it, and rising smoothly so that the
// search can find its way there.
import { NOMINAL_CAR, profileLapTime, speedProfile } from '../../track/speed-profile.ts';
import type { Band, SearchGoals } from './goals.ts';
import type { Bend } from './skeleton.ts';

const HAIRPIN_RAD: Band = [2.35, 3.4];
const SWEEPER_RAD: Band = [1.2, 3];
const CHICANE_RAD: Band = [0.8, 1.6];
const CHICANE_RADIUS_M: Band = [1, 36];
const CHICANE_APPROACH_M: Band = [90, Infinity];
const LUMP_RADIUS_M = 45;
const ESSES_RAD: Band = [0.7, 1.7];
const ESSES_RADIUS_M: Band = [34, 110];
/** Bends with less straight than this between them are driven as one. */
export const LINKED_M = 22;
/** The gaps between the places on a straight where speed is taken. The last place is its very end. */
const STRAIGHT_SHARES = [0.35, 0.35, 0.3, 0];

/** By how much a value misses a band, as a share of the nearer end. */
export function miss(value: number, band: Band): number {
  return value < band[0] ? 1 - value / band[0] : value > band[1] ? 1 - band[1] / value : 0;
}

export function lackOfHairpin(bends: readonly Bend[], { hairpinM }: SearchGoals): number {
  return leastOver(bends, (a, b) => {
    const single = 2 * miss(Math.abs(a.turnRad), HAIRPIN_RAD) + miss(a.radiusM, hairpinM);
    const turn = 2 * miss(Math.abs(a.turnRad + b.turnRad), HAIRPIN_RAD);
    return Math.min(single, turn + gap(a) + miss(Math.min(a.radiusM, b.radiusM), hairpinM));
  });
}

export function lackOfSweeper(bends: readonly Bend[], { sweeperM }: SearchGoals): number {
  return leastOver(bends, (a) => miss(Math.abs(a.turnRad), SWEEPER_RAD) + miss(a.radiusM, sweeperM));
}

export function lackOfChicane(bends: readonly Bend[]): number {
  const part = (bend: Bend): number => miss(Math.abs(bend.turnRad), CHICANE_RAD) + miss(bend.radiusM, CHICANE_RADIUS_M);
  return leastOver(bends, (before, a, b) =>
    a.turnRad * b.turnRad < 0 ? miss(before.straightM, CHICANE_APPROACH_M) + part(a) + gap(a) + part(b) : Infinity,
  );
}

export function lackOfEsses(bends: readonly Bend[]): number {
  const part = (bend: Bend): number => miss(Math.abs(bend.turnRad), ESSES_RAD) + miss(bend.radiusM, ESSES_RADIUS_M);
  return leastOver(bends, (a, b, c) =>
    a.turnRad * b.turnRad < 0 && b.turnRad * c.turnRad < 0 ? part(a) + gap(a) + part(b) + gap(b) + part(c) : Infinity,
  );
}

/** A small, tight flick the other way, hard against a big corner, looks like a flaw and adds nothing to drive. */
export function lumpiness(bend: Bend, next: Bend): number {
  if (bend.turnRad * next.turnRad > 0 || bend.straightM > 2 * LINKED_M) return 0;
  const imbalanceRad = Math.abs(bend.turnRad + next.turnRad);
  const tightness = Math.max(0, 2 - Math.max(bend.radiusM, next.radiusM) / LUMP_RADIUS_M);
  return Math.min(1, tightness) * Math.min(1, Math.max(0, imbalanceRad - 0.5));
}

/** Corners should be slow, medium and fast in fair shares: the chance that two of them are alike, above the least. */
export function sameness(bends: readonly Bend[], { tightestM }: SearchGoals): number {
  const turnByClass = [0, 0, 0];
  for (const { radiusM, turnRad } of bends) {
    turnByClass[radiusM < 1.6 * tightestM ? 0 : radiusM < 60 ? 1 : 2] += Math.abs(turnRad);
  }
  const [slow, medium, fast] = turnByClass;
  return (slow ** 2 + medium ** 2 + fast ** 2) / (slow + medium + fast) ** 2 - 1 / 3;
}

/** From the nominal car's speed profile: its mean, and the most speed shed at the end of a straight. */
export function pace(bends: readonly Bend[], lengthM: number): { meanSpeedMs: number; heaviestBrakingMs: number } {
  const stride = 1 + STRAIGHT_SHARES.length;
  const curvature = new Float64Array(stride * bends.length);
  const gapsM = new Float64Array(curvature.length);
  bends.forEach((bend, i) => {
    curvature[stride * i] = 1 / bend.radiusM;
    gapsM[stride * i] = bend.arcM;
    for (let k = 1; k < stride; k++) gapsM[stride * i + k] = STRAIGHT_SHARES[k - 1] * bend.straightM;
  });
  const speeds = speedProfile(curvature, gapsM, NOMINAL_CAR);
  let heaviestBrakingMs = 0;
  for (let end = stride - 1; end < speeds.length; end += stride) {
    heaviestBrakingMs = Math.max(heaviestBrakingMs, speeds[end - 1] - speeds[end]);
  }
  return { meanSpeedMs: lengthM / profileLapTime(speeds, gapsM), heaviestBrakingMs };
}

function gap({ straightM }: Bend): number {
  return straightM > LINKED_M ? 1 - LINKED_M / straightM : 0;
}

/** The best that any three bends in a row do, and at worst 2. */
function leastOver(bends: readonly Bend[], lack: (a: Bend, b: Bend, c: Bend) => number): number {
  const count = bends.length;
  let least = 2;
  for (let i = 0; i < count && least > 0; i++) {
    least = Math.min(least, lack(bends[i], bends[(i + 1) % count], bends[(i + 2) % count]));
  }
  return least;
}
