import { between, pick, type Random } from '../../geometry/random.ts';
import type { Style } from './style.ts';

/** A change to how a bot drives. */
export interface Lapse {
  /** Added to its speed, as a share. */
  readonly speed: number;
  /** The share of its usual throttle. */
  readonly throttle: number;
  /** How far it strays towards the outside of the corner, in lanes. */
  readonly wide: number;
  readonly lastsS: number;
}

/** When a bot next errs, and how far it has got with the last mistake. */
export interface Nerves {
  /** Runs down faster under pressure. */
  untilMistakeS: number;
  lapse: Lapse;
  lapseLeftS: number;
}

export const NO_LAPSE: Lapse = { speed: 0, throttle: 1, wide: 0, lastsS: 0 };

const LAPSES: Record<string, Lapse> = {
  runsWide: { ...NO_LAPSE, speed: -0.05, wide: 0.7, lastsS: 2.5 },
  tooTimid: { ...NO_LAPSE, speed: -0.1, lastsS: 2 },
  lifts: { ...NO_LAPSE, throttle: 0.2, lastsS: 0.7 },
};
/** Nobody errs in the crowd after the start. */
const CALM_S = 12;
/** With a car in its mirrors, a bot errs this many times as often. */
const PRESSURE = 3;

export function createNerves(random: Random, pace: number, style: Style): Nerves {
  return { untilMistakeS: PRESSURE * CALM_S + waitS(random, pace, style), lapse: NO_LAPSE, lapseLeftS: 0 };
}

/** Moves on by `dtS`, and gives the lapse that the bot is then in. */
export function strain(
  nerves: Nerves,
  isChased: boolean,
  dtS: number,
  random: Random,
  pace: number,
  style: Style,
): Lapse {
  nerves.lapseLeftS -= dtS;
  if (nerves.lapseLeftS > 0) return nerves.lapse;
  nerves.untilMistakeS -= isChased ? PRESSURE * dtS : dtS;
  if (nerves.untilMistakeS > 0) return NO_LAPSE;
  nerves.untilMistakeS = waitS(random, pace, style);
  nerves.lapse = pick(random, Object.values(LAPSES));
  nerves.lapseLeftS = nerves.lapse.lastsS;
  return nerves.lapse;
}

/** An expert errs once in five minutes, and a novice about once in one. */
function waitS(random: Random, pace: number, { slips }: Style): number {
  const perMinute = slips * Math.min(1.2, 1.6 * Math.sqrt(pace - 1));
  return between(random, 0, 120 / perMinute);
}
