import type { Random } from '../../geometry/random.ts';
import type { ControlPoint } from '../../track/track-data.ts';
import { bridgeFaults, markCrossing } from './bridge.ts';
import { crowding } from './crowding.ts';
import { shortfall, type Limits } from './limits.ts';
import { neighbour, type Moves } from './moves.ts';
import { lapLength, mainStraight, roundOff, type Bend, type Skeleton } from './skeleton.ts';
import { trace, type Trace } from './trace.ts';

/** One search: where it starts, how it steps, and what it wishes for within the limits. */
export interface Search {
  limits: Limits;
  start: Skeleton;
  moves: Moves;
  /** A count and not a time, so that a seed always gives the same track. */
  steps: number;
  /** At the first step: a change that costs this much is taken one time in three. */
  temperature: number;
  /** How far the lap may be from its length before it is scaled to fit, as a share. */
  lengthSlack: number;
  /** The shorter loop of a lap with a bridge, as a share of the lap. */
  loopShare: number;
  /** May give up, with any higher number, once it has passed `limit`. */
  bendCost(bends: readonly Bend[], lengthM: number, limit: number): number;
  /** May give up in the same way. */
  outlineCost(line: Trace, bends: readonly Bend[], limit: number): number;
}

/** What a search ends with. */
export interface Proposal {
  skeleton: Skeleton;
  /** How badly it breaks its limits: 0 if it keeps to them. */
  faults: number;
  /** Any further faults, which only show in the spline. */
  shortcomings?(points: ControlPoint[]): number;
}

const LAST_TEMPERATURE = 0.04;
/** One vertex that turns further than this is a spike. */
const SHARPEST_RAD = 2.8;
const CROWDING_COST = 25;

/** Simulated annealing: takes every change for the better, and ever fewer for the worse. */
export function anneal(search: Search, random: Random): Skeleton {
  const { limits, moves, steps } = search;
  const cooling = (LAST_TEMPERATURE / search.temperature) ** (1 / steps);
  let current = search.start;
  let currentCost = cost(current, search, Infinity);
  for (let step = 0, { temperature } = search; step < steps; step++, temperature *= cooling) {
    const limit = currentCost - temperature * Math.log(1 - random());
    const candidate = neighbour(current, moves, random, limits);
    const candidateCost = cost(candidate, search, limit);
    if (candidateCost > limit || !Number.isFinite(candidateCost)) continue;
    current = candidate;
    currentCost = candidateCost;
  }
  return current;
}

/** How badly a skeleton breaks its limits, whatever was wished for: 0 if it keeps to them. */
export function faults(skeleton: Skeleton, search: Search): number {
  return cost(skeleton, { ...search, loopShare: 0, bendCost: () => 0, outlineCost: () => 0 }, Infinity);
}

/** Most moves fail, so the cheap terms come first, and the sum is abandoned once it passes `limit`. */
function cost(skeleton: Skeleton, search: Search, limit: number): number {
  const { limits } = search;
  const bends = roundOff(skeleton);
  const lengthM = lapLength(bends);
  let total = 60 * Math.max(0, Math.abs(lengthM / limits.lengthM - 1) - search.lengthSlack);
  for (const { radiusM, turnRad } of bends) {
    total += 30 * shortfall(radiusM, limits.tightestM) + 20 * Math.max(0, Math.abs(turnRad) - SHARPEST_RAD);
  }
  if (!(total <= limit)) return Infinity;
  const crossing = limits.bridgeReachM > 0 ? markCrossing(bends) : undefined;
  if (crossing)
    total += 20 * bridgeFaults(crossing, bends, limits) + 8 * shortfall(crossing.loopM / lengthM, search.loopShare);
  else if (limits.bridgeReachM > 0) return Infinity;
  total += 30 * shortfall(bends[mainStraight(bends)].straightM, limits.shortestMainM);
  total += search.bendCost(bends, lengthM, limit - total);
  if (total > limit) return Infinity;
  const line = trace(bends, limits.toleranceM);
  total += search.outlineCost(line, bends, limit - total);
  if (total > limit) return Infinity;
  return total + CROWDING_COST * crowding(line, limits.roomM, crossing);
}
