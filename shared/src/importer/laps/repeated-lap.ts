import { TAU, wrap } from '../../geometry/scalar.ts';
import { distance } from '../../geometry/vector.ts';
import type { RoadPoint } from '../source.ts';
import { SHORTEST_LOOP_M } from './loop.ts';
import { thinned } from './polyline.ts';
import { closestPass, loopBetween, squareOf, SQUARES_AROUND, trailOf, type Trail } from './trail.ts';

export interface RepeatedLap {
  points: RoadPoint[];
  /** How much road is driven again one lap later, in laps. */
  repeatedLaps: number;
}

/** More than a parked receiver wanders, and less than a hairpin is across. */
export const STANDSTILL_M = 8;
const DIRECTIONS = 8;
/** A lap reaches this far from any point of it. A wandering receiver does not. */
const LEAST_EXTENT_M = 30;
const SAME_LENGTH = 0.04;
const LEAST_REPEAT_M = 50;
const SAME_WAY_COSINE = 0.8;

/** The most typical lap of a line that comes round again, in time proportional to its length. */
export function findRepeatedLap(fixes: readonly RoadPoint[]): RepeatedLap | undefined {
  const line = thinned(fixes, STANDSTILL_M);
  if (line.length < 4) return undefined;
  const trail = trailOf(line);
  const { steps, stepM } = trail;
  const lapSteps = stepsSinceLastPass(trail);
  const usual = commonest(lapSteps.filter((count) => count > 0));
  const ends = [...steps.keys()].filter(
    (i) => lapSteps[i] > 0 && Math.abs(lapSteps[i] - usual) <= SAME_LENGTH * usual + 2,
  );
  if (ends.length * stepM < LEAST_REPEAT_M) return undefined;

  // The best lap is one that the laps before and after it follow: no pit lane, no spin, no lost signal.
  const worth = Float64Array.from(steps, ({ isInGap }) => (isInGap ? -3 : 0));
  for (const end of ends) for (const i of [end, end - lapSteps[end]]) worth[i] += 1;
  const sums = new Float64Array(steps.length + 1);
  worth.forEach((value, i) => (sums[i + 1] = sums[i] + Math.min(value, 2)));
  const scoreOf = (end: number): number => {
    const start = end - lapSteps[end];
    return (sums[end] - sums[start]) / lapSteps[end] - distance(steps[start], steps[end]) / (lapSteps[end] * stepM);
  };
  const end = ends.reduce((best, each) => (scoreOf(each) > scoreOf(best) ? each : best));
  return { points: loopBetween(line, steps[end - lapSteps[end]], steps[end]), repeatedLaps: ends.length / usual };
}

/** For each step, how long ago the trail last came by in the same direction; 0 if it never did. */
function stepsSinceLastPass({ steps, stepM, reachM }: Trail): Int32Array {
  const delay = Math.ceil(SHORTEST_LOOP_M / stepM);
  const latest = new Map<number, Int32Array>();
  const directionOf = (heading: number): number => wrap(Math.round((heading / TAU) * DIRECTIONS), DIRECTIONS);
  return Int32Array.from(steps, (step, i) => {
    if (i < delay) return 0;
    const square = squareOf(steps[i - delay], reachM);
    const passes = latest.get(square) ?? new Int32Array(DIRECTIONS).fill(-1);
    passes[directionOf(steps[i - delay].heading)] = i - delay;
    latest.set(square, passes);

    let last = -1;
    const direction = directionOf(step.heading);
    for (const offset of SQUARES_AROUND) {
      const near = latest.get(squareOf(step, reachM) + offset);
      for (let turn = -1; near && turn <= 1; turn++) {
        const pass = near[wrap(direction + turn, DIRECTIONS)];
        if (pass > last && distance(steps[pass], step) <= 1.5 * reachM) last = pass;
      }
    }
    if (last < 0) return 0;
    last = closestPass(steps, last, step);
    const goesAway = [0.25, 0.5, 0.75].some(
      (share) => distance(steps[Math.round(last + share * (i - last))], step) > LEAST_EXTENT_M,
    );
    const isSameWay = Math.cos(steps[last].heading - step.heading) > SAME_WAY_COSINE;
    return goesAway && isSameWay && last < i && distance(steps[last], step) <= reachM ? i - last : 0;
  });
}

/** The middle of the largest group of nearly equal values. */
function commonest(values: Int32Array): number {
  const sorted = values.toSorted();
  let best = { middle: 0, count: 0 };
  for (let first = 0, last = 0; last < sorted.length; last++) {
    while (sorted[last] > sorted[first] * (1 + SAME_LENGTH) + 2) first++;
    if (last - first >= best.count) best = { middle: sorted[(first + last) >> 1], count: last - first + 1 };
  }
  return best.middle;
}
