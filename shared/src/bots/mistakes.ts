import { between, pick, type Random } from '../geometry/random.ts';
import type { Style } from './style.ts';

/** A lapse, which changes how a bot drives between two race times. */
export interface Mistake {
  readonly fromS: number;
  readonly untilS: number;
  /** Added to its pace. */
  readonly pace: number;
  /** The share of its usual throttle. */
  readonly throttle: number;
  /** The lane that it strays to, if the road is its own. */
  readonly lane: number;
}

const LAPSES = [
  // Too fast into a corner.
  { lastsS: 2.5, pace: 0.07, throttle: 1, lane: 0 },
  // Too early on the brakes.
  { lastsS: 2, pace: -0.07, throttle: 1, lane: 0 },
  // A lift.
  { lastsS: 0.6, pace: 0, throttle: 0.2, lane: 0 },
  // A missed apex.
  { lastsS: 2.5, pace: 0, throttle: 1, lane: 0.35 },
];
/** Nobody errs in the crowd after the start, or twice in a row. */
const CALM_S = 12;

export function nextMistake(random: Random, { mistakesPerMinute }: Style, afterS: number): Mistake {
  const { lastsS, pace, throttle, lane } = pick(random, LAPSES);
  const fromS = afterS + CALM_S + (between(random, 0, 2) * 60) / mistakesPerMinute;
  return { fromS, untilS: fromS + lastsS, pace, throttle, lane: lane * pick(random, [-1, 1]) };
}
