// Each function says how far the lap is from having some feature: 0 once it has it, and rising smoothly so that the
// search can find its way there.
import type { Band } from '../../../styles/brief.ts';
import { miss, shortfall } from '../limits.ts';
import { LINKED_M, type Turn } from '../turns.ts';
import type { Goals } from './goals.ts';

const HAIRPIN_RAD: Band = [2.45, 3.5];
const SWEEPER_RAD: Band = [0.9, 3.2];
const CHICANE_RAD: Band = [0.75, 1.6];
const CHICANE_WIDEST_M = 36;
const CHICANE_APPROACH_M = 90;
const ESSES_RAD: Band = [0.7, 1.7];
const ESSES_RADIUS_M: Band = [34, 120];
/** A turn that is wider or slighter than these is taken flat out, and is part of a run. */
const FLAT_OUT = { radiusM: 120, turnRad: 0.4 };
const BRAKING_RAD = 1.3;
/** The most that one missing feature counts for. */
const WORST = 2;

export function lackOfHairpins(turns: readonly Turn[], { hairpins, tightestM }: Goals): number {
  const radiusM: Band = [0, 1.2 * tightestM];
  return sumOfLeast(turns, hairpins, (a) => 2 * miss(Math.abs(a.turnRad), HAIRPIN_RAD) + miss(a.tightestM, radiusM));
}

export function lackOfSweepers(turns: readonly Turn[], { sweepers, sweeperM }: Goals): number {
  return sumOfLeast(turns, sweepers, (a) => miss(Math.abs(a.turnRad), SWEEPER_RAD) + miss(a.tightestM, sweeperM));
}

export function lackOfChicane(turns: readonly Turn[]): number {
  const part = (turn: Turn): number =>
    miss(Math.abs(turn.turnRad), CHICANE_RAD) + shortfall(CHICANE_WIDEST_M, turn.tightestM);
  return sumOfLeast(turns, 1, (a, b) =>
    a.turnRad * b.turnRad < 0 ? shortfall(a.approachM, CHICANE_APPROACH_M) + part(a) + gap(b) + part(b) : WORST,
  );
}

export function lackOfEsses(turns: readonly Turn[]): number {
  const part = (turn: Turn): number => miss(Math.abs(turn.turnRad), ESSES_RAD) + miss(turn.tightestM, ESSES_RADIUS_M);
  return sumOfLeast(turns, 1, (a, b, c) =>
    a.turnRad * b.turnRad < 0 && b.turnRad * c.turnRad < 0 ? part(a) + gap(b) + part(b) + gap(c) + part(c) : WORST,
  );
}

/** Two long runs that end in heavy braking. */
export function lackOfPassing(turns: readonly Turn[], { passingRunM, slowM, tightestM }: Goals): number {
  const widestM = Math.min(slowM, 1.7 * tightestM);
  let runM = 0;
  return sumOfLeast(turns, 2, (turn) => {
    const angleRad = Math.abs(turn.turnRad);
    runM += turn.approachM;
    const lack =
      2 * shortfall(runM, passingRunM) + shortfall(widestM, turn.tightestM) + shortfall(angleRad, BRAKING_RAD);
    const isFlatOut = turn.tightestM > FLAT_OUT.radiusM || angleRad < FLAT_OUT.turnRad;
    runM = isFlatOut ? runM + turn.lengthM : 0;
    return lack;
  });
}

/** How far a turn is from being linked to the one before it. */
export function gap({ approachM }: Turn): number {
  return shortfall(LINKED_M, approachM);
}

/** The sum of the `count` least lacks, among every three turns in a row. */
export function sumOfLeast(
  turns: readonly Turn[],
  count: number,
  lackOf: (a: Turn, b: Turn, c: Turn) => number,
): number {
  const least: number[] = [];
  for (let k = 0; k < count; k++) least.push(WORST);
  const after = (i: number): number => (i + 1 === turns.length ? 0 : i + 1);
  for (let i = 0; i < turns.length && least[count - 1] > 0; i++) {
    const lack = lackOf(turns[i], turns[after(i)], turns[after(after(i))]);
    if (lack >= least[count - 1]) continue;
    let place = count - 1;
    for (; place > 0 && least[place - 1] > lack; place--) least[place] = least[place - 1];
    least[place] = lack;
  }
  return least.reduce((sum, lack) => sum + lack, 0);
}
