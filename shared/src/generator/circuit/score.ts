import { clamp } from '../../geometry/scalar.ts';
import { measureOutline } from '../../track/measures.ts';
import type { Band, Brief } from './brief.ts';
import * as features from './features.ts';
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
 * How far a skeleton falls short of its brief. Most moves fail, so the cheap terms come first, and the sum is
 * abandoned once it passes `limit`.
 */
export function cost(skeleton: Skeleton, brief: Brief, limit = Infinity): number {
  const bends = roundOff(skeleton);
  const lengthM = lapLength(bends);
  let total = 60 * Math.max(0, Math.abs(lengthM / brief.lengthM - 1) - 0.02);
  if (!(total <= limit)) return Infinity;
  total += cornerCost(bends, brief) + straightCost(bends, lengthM, brief);
  if (total > limit) return Infinity;
  total += featureCost(bends, brief);
  if (total > limit) return Infinity;
  const line = trace(bends);
  total += outlineCost(line, brief) + siteCost(bends, brief);
  if (total > limit) return Infinity;
  total += 25 * crowding(line, brief.roomM);
  if (total > limit) return Infinity;
  const { meanSpeedMs, heaviestBrakingMs } = features.pace(bends, lengthM);
  return total + 20 * Math.abs(meanSpeedMs / brief.meanSpeedMs - 1) + 6 * miss(heaviestBrakingMs, PASSING_BRAKING_MS);
}

function cornerCost(bends: readonly Bend[], brief: Brief): number {
  let total = 0;
  let corners = 0;
  let turnRad = 0;
  let spikes = 0;
  bends.forEach((bend, i) => {
    const angleRad = Math.abs(bend.turnRad);
    const next = bends[(i + 1) % bends.length];
    const runsOn = bend.straightM < LINKED_M && bend.turnRad * next.turnRad > 0;
    total += 30 * Math.max(0, 1 - bend.radiusM / brief.tightestM) + 20 * Math.max(0, angleRad - BEND_RAD[1]);
    total += 8 * Math.max(0, 0.85 - bend.radiusM / smoothRadius(angleRad)) + 6 * Math.max(0, BEND_RAD[0] - angleRad);
    corners += (runsOn ? 0.3 : 1) * Math.min(1, angleRad / CORNER_RAD);
    total += 1.5 * features.lumpiness(bend, next);
    turnRad += angleRad;
    if (bend.radiusM < 2 * brief.tightestM) spikes += clamp(2 * (angleRad - SPIKE_RAD), 0, 1);
  });
  total += 10 * Math.abs(corners / brief.corners - 1);
  total += 10 * Math.max(0, turnRad / (MEAN_CORNER_RAD * brief.corners + 1) - 1);
  total += 1.5 * Math.max(0, spikes - brief.corners / 7);
  return total + 0.6 * Math.max(0, bends.length - 1.35 * brief.corners) + 6 * features.sameness(bends, brief);
}

function straightCost(bends: readonly Bend[], lengthM: number, brief: Brief): number {
  const main = mainStraight(bends);
  let straightsM = 0;
  let secondM = 0;
  bends.forEach(({ straightM }, i) => {
    straightsM += Math.max(0, straightM - EASING_M);
    if (i !== main) secondM = Math.max(secondM, straightM);
  });
  return (
    30 * miss(straightsM / lengthM, STRAIGHT_SHARE) +
    20 * miss(bends[main].straightM, brief.mainStraightM) +
    4 * miss(secondM / bends[main].straightM, [0.55, 1]) +
    2 * miss(Math.abs(bends[(main + 1) % bends.length].turnRad), FIRST_CORNER_RAD)
  );
}

function featureCost(bends: readonly Bend[], brief: Brief): number {
  const tightestM = bends.reduce((least, bend) => Math.min(least, bend.radiusM), Infinity);
  return (
    6 * miss(tightestM, [0, brief.hairpinM[1]]) +
    5 * features.lackOfHairpin(bends, brief) +
    3 * features.lackOfSweeper(bends, brief) +
    (brief.wantsChicane ? 2.5 * features.lackOfChicane(bends) : 0) +
    (brief.wantsEsses ? 2.5 * features.lackOfEsses(bends) : 0)
  );
}

function outlineCost({ x, y }: Trace, brief: Brief): number {
  const { elongation, foldShare, roundness, sprawl } = measureOutline(x, y);
  return (
    5 * Math.abs(Math.log(elongation / brief.elongation)) +
    25 * Math.max(0, brief.foldShare - foldShare) +
    12 * Math.abs(roundness - brief.roundness) +
    30 * Math.abs(sprawl - brief.sprawl)
  );
}

/** The main straight lies along the outside of the site, where there is room for pits and stands. */
function siteCost(bends: readonly Bend[], brief: Brief): number {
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
  return 8 * Math.max(0, overhang - 0.12) + 6 * brief.orderliness * miss(alignedM / brief.lengthM, ALIGNED_SHARE);
}
