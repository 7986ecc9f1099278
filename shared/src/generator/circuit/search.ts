import type { Random } from '../../geometry/random.ts';
import type { ControlPoint } from '../../track/track-data.ts';
import type { Settings } from '../options.ts';
import { radialPoints } from '../radial.ts';
import { controlPoints } from './control-points.ts';
import { drawGoals, type SearchGoals } from './goals.ts';
import { neighbour, randomRadius } from './moves.ts';
import { cost } from './score.ts';
import { lapLength, roundOff, type Skeleton } from './skeleton.ts';

/** A count and not a time, so that a seed always gives the same track. */
const STEPS = 7000;
const FIRST_TEMPERATURE = 2;
const LAST_TEMPERATURE = 0.06;
const START_STABILITY = 0.3;

export function circuitCandidate(random: Random, settings: Settings, isClockwise: boolean): ControlPoint[] {
  const goals = drawGoals(random, settings);
  return controlPoints(roundOff(anneal(radialStart(random, goals), random, goals)), settings, isClockwise);
}

function radialStart(random: Random, goals: SearchGoals): Skeleton {
  const ring = radialPoints(random, Math.round(goals.corners) + 2, START_STABILITY);
  const scale = goals.lengthM / lapLength(roundOff(ring.map((point) => ({ ...point, radiusM: 0.1 }))));
  return ring.map(({ x, y }) => ({ x: x * scale, y: y * scale, radiusM: randomRadius(random, goals) }));
}

/** Simulated annealing: takes every change for the better, and ever fewer for the worse. */
function anneal(start: Skeleton, random: Random, goals: SearchGoals): Skeleton {
  let current = start;
  let currentCost = cost(start, goals);
  for (let step = 0; step < STEPS; step++) {
    const temperature = FIRST_TEMPERATURE * (LAST_TEMPERATURE / FIRST_TEMPERATURE) ** (step / STEPS);
    const limit = currentCost - temperature * Math.log(1 - random());
    const candidate = neighbour(current, random, goals);
    const candidateCost = cost(candidate, goals, limit);
    if (candidateCost <= limit) [current, currentCost] = [candidate, candidateCost];
  }
  return current;
}
