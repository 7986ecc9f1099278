import { between, pick, type Random } from '../../geometry/random.ts';
import type { Style } from './style.ts';

/** A change to how a bot drives. */
export interface Mistake {
  /** Added to its speed, as a share. */
  readonly speed: number;
  /** The share of its usual throttle. */
  readonly throttle: number;
  /** How far it strays towards the outside of the corner, in lanes. */
  readonly wide: number;
  readonly lastsS: number;
}

/** When a bot next errs, and how far it has got with the last mistake. */
export interface MistakeTimer {
  /** Runs down faster under pressure. */
  untilMistakeS: number;
  mistake: Mistake;
  leftS: number;
}

export const NO_MISTAKE: Mistake = { speed: 0, throttle: 1, wide: 0, lastsS: 0 };

const MISTAKES: Record<string, Mistake> = {
  runsWide: { ...NO_MISTAKE, speed: -0.05, wide: 0.7, lastsS: 2.5 },
  tooTimid: { ...NO_MISTAKE, speed: -0.1, lastsS: 2 },
  lifts: { ...NO_MISTAKE, throttle: 0.2, lastsS: 0.7 },
};
/** Nobody errs in the crowd after the start. */
const CALM_S = 12;
/** With a car in its mirrors, a bot errs this many times as often. */
const PRESSURE = 3;

export function createMistakeTimer(random: Random, pace: number, style: Style): MistakeTimer {
  return { untilMistakeS: PRESSURE * CALM_S + waitS(random, pace, style), mistake: NO_MISTAKE, leftS: 0 };
}

/** Moves on by `dtS`, and gives the mistake that the bot is then in. */
export function updateMistakes(
  mistakes: MistakeTimer,
  isChased: boolean,
  dtS: number,
  random: Random,
  pace: number,
  style: Style,
): Mistake {
  mistakes.leftS -= dtS;
  if (mistakes.leftS > 0) return mistakes.mistake;
  mistakes.untilMistakeS -= isChased ? PRESSURE * dtS : dtS;
  if (mistakes.untilMistakeS > 0) return NO_MISTAKE;
  mistakes.untilMistakeS = waitS(random, pace, style);
  mistakes.mistake = pick(random, Object.values(MISTAKES));
  mistakes.leftS = mistakes.mistake.lastsS;
  return mistakes.mistake;
}

/** An expert errs once in five minutes, and a novice about once in one. */
function waitS(random: Random, pace: number, { slips }: Style): number {
  const perMinute = slips * Math.min(1.2, 1.6 * Math.sqrt(pace - 1));
  return between(random, 0, 120 / perMinute);
}
