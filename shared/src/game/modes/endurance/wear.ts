import type { RacingLine } from '../../../bots/racing-line.ts';
import { lerp } from '../../../geometry/scalar.ts';
import { speedOf, type Car } from '../../../physics/car.ts';
import type { Compound } from '../../../physics/compounds.ts';

/** What a metre takes from a tyre: some for rolling, more as the load nears the limit, and more again in a slide. */
const WORK = { rolling: 0.5, load: 1, slide: 0.6 };
/** Against a soft tyre. A wet one overheats on a dry road. */
const WEAR_RATES: Record<Compound, { dry: number; wet: number }> = {
  soft: { dry: 1, wet: 0.8 },
  hard: { dry: 0.54, wet: 0.45 },
  wet: { dry: 1.6, wet: 0.75 },
};
/**
 * In a race whose ideal time is `raceS`, soft tyres last this share of the distance. The share shrinks with the root of
 * the race's length, as that keeps one more stop worth about what it costs.
 */
const SOFT_LIFE = { share: 0.62, raceS: 230 };
/** An ordinary driver uses this much of the grip that the ideal lap does. */
const USUAL_LOAD = 0.75;

/** For each metre that a car covers now. */
export function workOf(car: Readonly<Car>): number {
  const { model, controls, yawRate, slide } = car;
  const loadMs4 = (yawRate * speedOf(car)) ** 2 + (controls.brake * model.brakeMs2) ** 2;
  return WORK.rolling + WORK.load * Math.min(1, loadMs4 / model.gripMs2 ** 2) + WORK.slide * slide;
}

/** What an ordinary lap takes from the tyres. */
export function usualLapWork({ model, count, gapM, speedMs, curvature }: RacingLine): number {
  return gapM.reduce((total, stepM, i) => {
    const brakingMs2 = Math.max(0, speedMs[i] ** 2 - speedMs[(i + 1) % count] ** 2) / (2 * stepM);
    const load = (USUAL_LOAD * Math.hypot(speedMs[i] ** 2 * curvature[i], brakingMs2)) / model.gripMs2;
    return total + stepM * (WORK.rolling + WORK.load * load ** 2);
  }, 0);
}

/** The work that wears out a set of soft tyres. */
export function softLifeWork(line: RacingLine, laps: number): number {
  return usualLapWork(line) * laps * SOFT_LIFE.share * Math.sqrt(SOFT_LIFE.raceS / (laps * line.lapTimeS));
}

export function wearRate(compound: Compound, wetness: number): number {
  return lerp(WEAR_RATES[compound].dry, WEAR_RATES[compound].wet, wetness);
}
