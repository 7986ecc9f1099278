import { between, pick, type Random } from '../../geometry/random.ts';
import type { Style } from './style.ts';

/** A change to how a bot drives. */
export interface Lapse {
  /** Added to its pace. */
  readonly pace: number;
  /** The share of its usual throttle. */
  readonly throttle: number;
  /** The lane that it strays to, if the road is its own. */
  readonly lane: number;
  readonly lastsS: number;
}

/** A lapse between two race times. */
export interface Mistake {
  readonly lapse: Lapse;
  readonly fromS: number;
  readonly untilS: number;
}

export const NO_LAPSE: Lapse = { pace: 0, throttle: 1, lane: 0, lastsS: 0 };

const LAPSES: Record<string, Lapse> = {
  tooFast: { ...NO_LAPSE, pace: 0.07, lastsS: 2.5 },
  tooTimid: { ...NO_LAPSE, pace: -0.06, lastsS: 2 },
  lift: { ...NO_LAPSE, throttle: 0.3, lastsS: 0.5 },
  strayLeft: { ...NO_LAPSE, lane: 0.3, lastsS: 2.5 },
  strayRight: { ...NO_LAPSE, lane: -0.3, lastsS: 2.5 },
};
/** Nobody errs in the crowd after the start, or twice in a row. */
const CALM_S = 12;

export function nextMistake(random: Random, { mistakesPerMinute }: Style, afterS: number): Mistake {
  const lapse = pick(random, Object.values(LAPSES));
  const fromS = afterS + between(random, CALM_S, 120 / mistakesPerMinute - CALM_S);
  return { lapse, fromS, untilS: fromS + lapse.lastsS };
}
