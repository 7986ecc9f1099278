import { clamp } from '../../geometry/scalar.ts';
import { measureOutline } from '../../track/measures.ts';
import * as features from './features.ts';
import type { Band, SearchGoals } from './goals.ts';
import { lapLength, mainStraight, roundOff, smoothRadius, type Bend, type Skeleton } from './skeleton.ts';
import { crowding, trace, type Trace } from './trace.ts';

const { miss, LINKED_M } = features;

const STRAIGHT_SHARE: Band = [0.53, 0.68];
/** What the easing into the bends at its two ends takes from a straight. */
const EASING_M = 12;
/** A bend under the first is not worth its points, and one over the second is a spike. */
const BEND_RAD: Band = [0.25, 2.85];
const CORNER_RAD = 0.6;
/** The mean turn of a corner on real circuits is about this. More makes a zigzag. */
const MEAN_CORNER_RAD = 1.75;
const PASSING_BRAKING_MS: Band = [26, Infinity];
const FIRST_CORNER_RAD: Band = [1.1, Infinity];
const SPIKE_RAD = 2.1;
const ALIGNED_RAD = 0.3;
const ALIGNED_SHARE: Band = [0.42, 1];

/**
 * How far a skeleton falls short of its goals. Most moves fail, so the cheap terms come first, and the sum is
 * abandoned once it passes `limit`.
 */
export function cost(skeleton: Skeleton, goals: SearchGoals, limit = Infinity): number {
  const bends = roundOff(skeleton);
  const lengthM = lapLength(bends);
  let total = 60 * Math.max(0, Math.abs(lengthM / goals.lengthM - 1) - 0.02);
  if (!(total <= limit)) return Infinity;
  total += cornerCost(bends, goals) + straightCost(bends, lengthM, goals);
  if (total > limit) return Infinity;
  total += featureCost(bends, goals);
  if (total > limit) return Infinity;
  const line = trace(bends);
  total += outlineCost(line, goals) + siteCost(bends, goals);
  if (total > limit) return Infinity;
  total += 25 * crowding(line, goals.roomM);
  if (total > limit) return Infinity;
  const { meanSpeedMs, heaviestBrakingMs } = features.pace(bends, lengthM);
  return total + 20 * Math.abs(meanSpeedMs / goals.meanSpeedMs - 1) + 6 * miss(heaviestBrakingMs, PASSING_BRAKING_MS);
}

function cornerCost(bends: readonly Bend[], goals: SearchGoals): number {
  let total = 0;
  let corners = 0;
  let turnRad = 0;
  let spikes = 0;
  bends.forEach((bend, i) => {
    const angleRad = Math.abs(bend.turnRad);
    const next = bends[(i + 1) % bends.length];
    const runsOn = bend.straightM < LINKED_M && bend.turnRad * next.turnRad > 0;
    total += 30 * Math.max(0, 1 - bend.radiusM / goals.tightestM) + 20 * Math.max(0, angleRad - BEND_RAD[1]);
    total += 8 * Math.max(0, 0.85 - bend.radiusM / smoothRadius(angleRad)) + 6 * Math.max(0, BEND_RAD[0] - angleRad);
    corners += (runsOn ? 0.3 : 1) * Math.min(1, angleRad / CORNER_RAD);
    total += 1.5 * features.lumpiness(bend, next);
    turnRad += angleRad;
    if (bend.radiusM < 2 * goals.tightestM) spikes += clamp(2 * (angleRad - SPIKE_RAD), 0, 1);
  });
  total += 10 * Math.abs(corners / goals.corners - 1);
  total += 10 * Math.max(0, turnRad / (MEAN_CORNER_RAD * goals.corners + 1) - 1);
  total += 1.5 * Math.max(0, spikes - goals.corners / 7);
  return total + 0.6 * Math.max(0, bends.length - 1.35 * goals.corners) + 6 * features.sameness(bends, goals);
}

function straightCost(bends: readonly Bend[], lengthM: number, goals: SearchGoals): number {
  const main = mainStraight(bends);
  let straightsM = 0;
  let secondM = 0;
  bends.forEach(({ straightM }, i) => {
    straightsM += Math.max(0, straightM - EASING_M);
    if (i !== main) secondM = Math.max(secondM, straightM);
  });
  return (
    30 * miss(straightsM / lengthM, STRAIGHT_SHARE) +
    20 * miss(bends[main].straightM, goals.mainStraightM) +
    4 * miss(secondM / bends[main].straightM, [0.55, 1]) +
    2 * miss(Math.abs(bends[(main + 1) % bends.length].turnRad), FIRST_CORNER_RAD)
  );
}

function featureCost(bends: readonly Bend[], goals: SearchGoals): number {
  const tightestM = bends.reduce((least, bend) => Math.min(least, bend.radiusM), Infinity);
  return (
    6 * miss(tightestM, [0, goals.hairpinM[1]]) +
    5 * features.lackOfHairpin(bends, goals) +
    3 * features.lackOfSweeper(bends, goals) +
    (goals.wantsChicane ? 2.5 * features.lackOfChicane(bends) : 0) +
    (goals.wantsEsses ? 2.5 * features.lackOfEsses(bends) : 0)
  );
}

function outlineCost({ x, y }: Trace, goals: SearchGoals): number {
  const { elongation, foldShare, roundness, sprawl } = measureOutline(x, y);
  return (
    5 * Math.abs(Math.log(elongation / goals.elongation)) +
    25 * Math.max(0, goals.foldShare - foldShare) +
    12 * Math.abs(roundness - goals.roundness) +
    30 * Math.abs(sprawl - goals.sprawl)
  );
}

/** The main straight lies along the outside of the site, where there is room for pits and stands. */
function siteCost(bends: readonly Bend[], goals: SearchGoals): number {
  const { x, y, inX, inY } = bends[(mainStraight(bends) + 1) % bends.length];
  let leftM = 0;
  let rightM = 0;
  let alignedM = 0;
  bends.forEach((bend, i) => {
    const asideM = (bend.y - y) * inX - (bend.x - x) * inY;
    leftM = Math.max(leftM, asideM);
    rightM = Math.max(rightM, -asideM);
    const skew = Math.min(Math.abs(bend.inX * inY - bend.inY * inX), 2 * Math.abs(bend.inX * inX + bend.inY * inY));
    alignedM += bends[(i + bends.length - 1) % bends.length].straightM * Math.max(0, 1 - skew / ALIGNED_RAD);
  });
  const overhang = Math.min(leftM, rightM) / (leftM + rightM);
  return 8 * Math.max(0, overhang - 0.12) + 6 * goals.orderliness * miss(alignedM / goals.lengthM, ALIGNED_SHARE);
}
