import { NO_SPEED_LIMIT, roadSpeed, speedOf, TICK_S, type Car } from '../physics/car.ts';
import { frictionOf } from '../physics/grip.ts';
import { LIMITER_FADE_MS } from '../physics/tuning.ts';
import { sampleAt } from '../track/locate.ts';
import type { Track } from '../track/track.ts';
import { isOffRoad } from './lap-faults.ts';

/** The time that a car has gained by cuts, and what it takes to tell when that has been given back. */
export interface CutDebt {
  owedS: number;
  /** Gained on this trip off the road. */
  tripGainS: number;
  /** The driver's recent speed as a share of the road's, and their highest speed. */
  paceShare: number;
  topSpeedMs: number;
}

type Debtor = CutDebt & { readonly car: Car };

/** A trip that gains less than this has lost more to the verge. */
const LEAST_GAIN_S = 0.04;
/**
 * A cut gains by being shorter, and by being faster than the corner allows. Each also gains on the way in and out,
 * where the car is on the road, and speed most of all: it saves the braking.
 */
const OWED = { leastS: 0.2, perShorter: 1.25, perFaster: 4 };
/** A car that is slower than this over a cut is lost, not gaining. */
const SLOWEST_CUT_MS = 4;
/** A good line takes a corner at about this share of the road's speed, which is that of its middle. */
const BEST_PACE_SHARE = 1.15;
/** The pace is an average over about this distance. */
const PACE_OVER_M = 300;
/** A car that owes time is held to this share of its driver's usual speed, but never to a crawl. */
const PAYBACK = { share: 0.5, leastMs: 8 };

export function createCutDebt(): CutDebt {
  return { owedS: 0, tripGainS: 0, paceShare: 0.7, topSpeedMs: 0 };
}

/** Follows a car that has come `movedM` round the lap in a tick. */
export function followCutDebt(debtor: Debtor, track: Track, movedM: number): void {
  const { car } = debtor;
  if (isOffRoad(car, track)) return chargeForCut(debtor, track, movedM);
  debtor.tripGainS = 0;
  const speedMs = speedOf(car);
  if (debtor.owedS === 0) {
    const share = speedMs / roadSpeed(car, track);
    debtor.paceShare += ((share - debtor.paceShare) * Math.max(0, movedM)) / PACE_OVER_M;
    debtor.topSpeedMs = Math.max(debtor.topSpeedMs, speedMs);
  } else if (speedMs > car.speedLimitMs - LIMITER_FADE_MS && car.controls.brake === 0) {
    // Only what the limit takes is paid: braking for a corner, or a crash, would have cost its time anyway.
    const lostShare = Math.max(0, 1 - speedMs / usualSpeed(debtor, track));
    debtor.owedS = Math.max(0, debtor.owedS - car.controls.throttle * lostShare * TICK_S);
  }
}

/** The speed limit that makes a car give back what it owes. Off the road it has none, to help it back. */
export function paybackLimit(debtor: Debtor, track: Track): number {
  if (debtor.owedS === 0 || isOffRoad(debtor.car, track)) return NO_SPEED_LIMIT;
  // Never below the car's speed, so that it coasts: braking would test the car behind, and help into the next corner.
  return Math.floor(Math.max(PAYBACK.leastMs, PAYBACK.share * usualSpeed(debtor, track), speedOf(debtor.car)));
}

/** Only the inside of a corner is a short way. The gain is over the middle of the road, at a speed that it allows. */
function chargeForCut(debtor: Debtor, track: Track, movedM: number): void {
  const { car } = debtor;
  const speedMs = speedOf(car);
  const sample = sampleAt(track, car.distanceM);
  const isInside = track.curvature[sample] * car.offsetM > 0;
  const friction = frictionOf(car.model, track.surfaces, 'road', car.wetness);
  const roadMs = BEST_PACE_SHARE * Math.sqrt(friction) * roadSpeed(car, track);
  const shorterS = (movedM - speedMs * TICK_S) / Math.max(speedMs, SLOWEST_CUT_MS);
  const fasterS = Math.max(0, movedM) * Math.max(0, 1 / roadMs - 1 / Math.max(speedMs, 1));
  const gainS = OWED.perShorter * shorterS + OWED.perFaster * fasterS;
  if (!isInside || gainS <= 0) return;
  debtor.owedS += owedFor(debtor.tripGainS + gainS) - owedFor(debtor.tripGainS);
  debtor.tripGainS += gainS;
}

function owedFor(gainS: number): number {
  return gainS < LEAST_GAIN_S ? 0 : OWED.leastS + gainS;
}

/** What the driver would be doing here with no limit. */
function usualSpeed({ car, paceShare, topSpeedMs }: Debtor, track: Track): number {
  return Math.min(topSpeedMs, paceShare * roadSpeed(car, track));
}
