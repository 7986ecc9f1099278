import { clamp } from '../../../geometry/scalar.ts';
import { measureOutline } from '../../../track/measures.ts';
import { shortfall } from '../limits.ts';
import { mainStraight, type Bend } from '../skeleton.ts';
import type { Trace } from '../trace.ts';
import type { Goals } from './goals.ts';

const ALIGNED_RAD = 0.3;
const ALIGNED_SHARE = 0.4;
/** Straights are side by side within this angle. */
const BESIDE_SINE = 0.3;
const BESIDE_COSINE = Math.sqrt(1 - BESIDE_SINE ** 2);
/** One loop of a figure of eight is the larger, so that the lap has a direction. */
const LEAST_ROUNDNESS = 0.06;

/** Scratch space: how far the lap reaches in eight directions. */
const reach = new Float64Array(8);

/** How far the way that the lap lies on the ground is from its goals. The sum is abandoned once it passes `limit`. */
export function siteCost(line: Trace, bends: readonly Bend[], goals: Goals, limit: number): number {
  const main = bends[(mainStraight(bends) + 1) % bends.length];
  let total = mainCost(bends, main, goals);
  if (total <= limit) total += shapeCost(line, goals);
  if (total <= limit && goals.sideBySideShare > 0)
    total += goals.siteWeight * Math.max(0, goals.sideBySideShare - sideBySideM(bends, goals) / goals.lengthM);
  return total <= limit ? total + goals.siteWeight * Math.max(0, siteArea(line, main) / goals.siteM2 - 1) : total;
}

function shapeCost(line: Trace, goals: Goals): number {
  const { elongation, foldShare, roundness } = measureOutline(line.x, line.y);
  const roundnessMiss =
    goals.roundness === undefined ? Math.max(0, LEAST_ROUNDNESS - roundness) : Math.abs(roundness - goals.roundness);
  return (
    4 * Math.abs(Math.log(elongation / goals.elongation)) +
    22 * Math.abs(foldShare - goals.foldShare) +
    16 * roundnessMiss
  );
}

/** The main straight lies along the outside of the site, where there is room for pits and stands. */
function mainCost(bends: readonly Bend[], { x, y, inX, inY }: Bend, goals: Goals): number {
  let leftM = 0;
  let rightM = 0;
  let alignedM = 0;
  for (let i = 0, before = bends[bends.length - 1]; i < bends.length; before = bends[i++]) {
    const bend = bends[i];
    const asideM = (bend.y - y) * inX - (bend.x - x) * inY;
    leftM = Math.max(leftM, asideM);
    rightM = Math.max(rightM, -asideM);
    const skew = Math.min(Math.abs(bend.inX * inY - bend.inY * inX), 2 * Math.abs(bend.inX * inX + bend.inY * inY));
    alignedM += before.straightM * Math.max(0, 1 - skew / ALIGNED_RAD);
  }
  const overhang = Math.min(leftM, rightM) / (leftM + rightM);
  const alignment = shortfall(alignedM / goals.lengthM, ALIGNED_SHARE);
  return 8 * Math.max(0, overhang - 0.1) + 6 * goals.orderliness * alignment;
}

/** The length of the straights that have another close beside them, running the other way. */
function sideBySideM(bends: readonly Bend[], { roomM, besideM }: Goals): number {
  const count = bends.length;
  let totalM = 0;
  for (let i = 0; i < count; i++) {
    const firstM = bends[i].straightM;
    if (firstM < roomM) continue;
    const a = bends[(i + 1) % count];
    for (let j = i + 1; j < count; j++) {
      const secondM = bends[j].straightM;
      const b = bends[j + 1 === count ? 0 : j + 1];
      if (a.inX * b.inX + a.inY * b.inY > -BESIDE_COSINE || secondM < roomM) continue;
      const sine = Math.abs(a.inX * b.inY - a.inY * b.inX);
      const dx = b.x - (b.inX * secondM) / 2 - a.x;
      const dy = b.y - (b.inY * secondM) / 2 - a.y;
      const alongM = dx * a.inX + dy * a.inY;
      const overlapM = Math.min(0, alongM + secondM / 2) - Math.max(-firstM, alongM - secondM / 2);
      const nearness = clamp(2 - Math.abs(dy * a.inX - dx * a.inY) / besideM, 0, 1);
      totalM += 2 * Math.max(0, overlapM) * nearness * (1 - sine / BESIDE_SINE);
    }
  }
  return totalM;
}

/** Of the octagon round the lap that is square to its main straight, which is near enough its convex hull. */
function siteArea({ x, y }: Trace, { inX, inY }: Bend): number {
  reach.fill(-Infinity);
  for (let i = 0; i < x.length; i++) {
    const alongM = x[i] * inX + y[i] * inY;
    const asideM = y[i] * inX - x[i] * inY;
    extend(0, alongM);
    extend(1, alongM + asideM);
    extend(2, asideM);
    extend(3, asideM - alongM);
  }
  let area = (reach[0] + reach[4]) * (reach[2] + reach[6]);
  for (let k = 1; k < 8; k += 2) area -= (reach[k - 1] + reach[(k + 1) % 8] - reach[k]) ** 2 / 2;
  return area;
}

function extend(direction: number, metres: number): void {
  if (metres > reach[direction]) reach[direction] = metres;
  if (-metres > reach[direction + 4]) reach[direction + 4] = -metres;
}
