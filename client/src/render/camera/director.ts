import { gapRound } from '../../../../shared/src/geometry/scalar.ts';
import type { CarView, Frame } from '../../frame/frame.ts';

const SHORTEST_SHOT_S = 7;
/** A fight for one place lower counts as this much further apart. */
const PLACE_WORTH_M = 1.5;
/** Another fight must be this much closer to be worth leaving the current one. */
const SWITCH_MARGIN_M = 6;
/** Gaps are averaged over about this long, as they close under braking and open again. */
const MEMORY_S = 1.5;
/** A car with nobody ahead is shown only when there is no fight at all. */
const NO_FIGHT_M = 300;

/** Chooses the car to watch: the chaser in the closest fight. */
export class Director {
  private readonly dullnessM: number[] = [];
  private slot: number | undefined;
  private shotS = 0;

  choose({ cars, raceTimeS }: Frame, lapM: number, dtS: number): number | undefined {
    if (cars.length === 0) return undefined;
    const memory = Math.exp(-dtS / MEMORY_S);
    let best = 0;
    cars.forEach((car, slot) => {
      const nowM = gapAheadM(car, cars, lapM) + PLACE_WORTH_M * car.position;
      if (car.isOut) return void (this.dullnessM[slot] = Infinity);
      const wasM = Number.isFinite(this.dullnessM[slot]) ? this.dullnessM[slot] : nowM;
      this.dullnessM[slot] = nowM + (wasM - nowM) * memory;
      if (this.dullnessM[slot] < this.dullnessM[best]) best = slot;
    });

    if (raceTimeS > 0) this.shotS += dtS;
    const current = this.slot !== undefined && this.slot < cars.length ? this.dullnessM[this.slot] : Infinity;
    const isFree = this.shotS >= SHORTEST_SHOT_S || current === Infinity;
    if (isFree && this.dullnessM[best] + SWITCH_MARGIN_M < current) {
      this.slot = best;
      this.shotS = 0;
    }
    return this.slot;
  }
}

/** To the car one place ahead. Ghosts have finished or been reset, and fight nobody. */
function gapAheadM(car: CarView, cars: readonly CarView[], lapM: number): number {
  if (car.ghost) return 2 * NO_FIGHT_M;
  const rival = cars.find((other) => other.position === car.position - 1 && !other.ghost);
  if (!rival) return NO_FIGHT_M;
  // Positions come a moment late, so the car "ahead" may be just behind.
  return Math.min(gapRound(rival.distanceM, car.distanceM, lapM), NO_FIGHT_M);
}
