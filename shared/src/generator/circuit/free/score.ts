import { clamp } from '../../../geometry/scalar.ts';
import { shortfall } from '../limits.ts';
import { smoothRadius, type Bend } from '../skeleton.ts';
import { turnsOf, type Turn } from '../turns.ts';
import * as features from './features.ts';
import { flawCost } from './flaws.ts';
import type { Goals } from './goals.ts';
import { lackOfRichness } from './rich.ts';

/** What the easing into the bends at its two ends takes from a straight. */
const EASING_M = 13;
/** A bend slighter than this is not worth its points. */
const SLIGHTEST_RAD = 0.14;
/** A turn grows from a kink into a corner between these. */
const KINK_RAD = 0.22;
const CORNER_RAD = 0.4;
const GENTLE_RADIUS_M = 150;
const SPIKE_RAD = 2.2;
const HAIRPIN_RADIUS_M = 38;
/** Its widest radius over its tightest, from which a turn is felt to tighten or open. */
const COMPOUND_RATIO = 2.2;

/** How far the curvature along the lap is from its goals. The sum is abandoned once it passes `limit`. */
export function bendCost(bends: readonly Bend[], lengthM: number, goals: Goals, limit: number): number {
  const turns = turnsOf(bends);
  if (turns.length < 3) return Infinity;
  let total = radiusCost(bends, lengthM, goals) + turnCost(turns, lengthM, goals) + straightCost(turns, lengthM, goals);
  if (total <= limit) total += flawCost(turns, goals);
  return total <= limit ? total + featureCost(turns, goals) : total;
}

function straightShare(turns: readonly Turn[], lengthM: number): number {
  return turns.reduce((sum, { approachM }) => sum + Math.max(0, approachM - EASING_M), 0) / lengthM;
}

function radiusCost(bends: readonly Bend[], lengthM: number, goals: Goals): number {
  let total = 0;
  let turningRad = 0;
  let slowRad = 0;
  let gentleM = 0;
  let spikes = 0;
  for (const { turnRad, radiusM, arcM } of bends) {
    const angleRad = Math.abs(turnRad);
    total += 8 * Math.max(0, 0.85 - radiusM / smoothRadius(angleRad)) + shortfall(angleRad, SLIGHTEST_RAD);
    turningRad += angleRad;
    slowRad += angleRad * clamp(3 - (2.5 * radiusM) / goals.slowM, 0, 1);
    gentleM += arcM * clamp((2.5 * radiusM) / GENTLE_RADIUS_M - 2, 0, 1);
    if (radiusM < goals.slowM) spikes += clamp(2 * (angleRad - SPIKE_RAD), 0, 1);
  }
  return (
    total +
    12 * Math.abs(turningRad / goals.turningRad - 1) +
    8 * Math.abs(slowRad / turningRad - goals.slowShare) +
    14 * Math.abs(gentleM / lengthM - goals.gentleShare) +
    1.5 * Math.max(0, spikes - Math.max(goals.corners / 9, goals.hairpins / 2)) +
    0.5 * Math.max(0, bends.length - 1.5 * goals.corners - goals.kinks - 1)
  );
}

function turnCost(turns: readonly Turn[], lengthM: number, goals: Goals): number {
  let corners = 0;
  let compounds = 0;
  let hairpins = 0;
  let longM = 0;
  for (const turn of turns) {
    const angleRad = Math.abs(turn.turnRad);
    corners += clamp((angleRad - KINK_RAD) / (CORNER_RAD - KINK_RAD), 0, 1);
    hairpins += clamp(3 * (angleRad - SPIKE_RAD) + 1, 0, 1) * clamp(5 - (4 * turn.tightestM) / HAIRPIN_RADIUS_M, 0, 1);
    compounds += Math.min(1, (turn.widestM / turn.tightestM - 1) / (COMPOUND_RATIO - 1));
    longM += turn.lengthM * clamp((4 * turn.lengthM) / goals.longCornerM - 3, 0, 1);
  }
  return (
    12 * Math.abs(corners / goals.corners - 1) +
    0.8 * Math.abs(turns.length - corners - goals.kinks) +
    1.5 * Math.max(0, hairpins - goals.mostHairpins) +
    2 * shortfall(compounds, goals.compounds) +
    12 * Math.abs(longM / lengthM - goals.longCornerShare)
  );
}

function straightCost(turns: readonly Turn[], lengthM: number, goals: Goals): number {
  const longestM = turns.reduce((most, { approachM }) => Math.max(most, approachM), 0);
  return (
    30 * Math.abs(straightShare(turns, lengthM) - goals.straightShare) +
    10 * Math.abs(longestM / goals.longestStraightM - 1) +
    2 * shortfall(Math.abs(turns[0].turnRad), 1.1)
  );
}

function featureCost(turns: readonly Turn[], goals: Goals): number {
  return (
    4 * features.lackOfHairpins(turns, goals) +
    8 * lackOfRichness(turns, goals) +
    4 * features.lackOfPassing(turns, goals) +
    2.5 * features.lackOfSweepers(turns, goals) +
    (goals.wantsChicane ? 2.5 * features.lackOfChicane(turns) : 0) +
    (goals.wantsEsses ? 2.5 * features.lackOfEsses(turns) : 0)
  );
}
