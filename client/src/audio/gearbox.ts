import { speedCeiling, type CarModel } from '../../../shared/src/cars/car-model.ts';
import { clamp, lerp } from '../../../shared/src/geometry/scalar.ts';

/** The physics has no gears: these are only for the ear. Top runs out a little past top speed, and first this much later than an even share. */
const RATIOS = { topShare: 1.07, firstExtra: 0.5 };
const IDLE_REVS = 0.22;
/** What full throttle gives against a slipping clutch. */
const LAUNCH_REVS = 0.62;
const SHIFT_UP_REVS = 0.97;
/** In the gear below; well short of the change up, so that the box never hunts. */
const SHIFT_DOWN_REVS = 0.82;
const SHIFT_S = 0.09;

export interface Gearbox {
  gear: number;
  /** As a share of the most. */
  revs: number;
  /** How hard the engine is pulling, from 0 to 1. */
  load: number;
  shiftLeftS: number;
}

export function createGearbox(): Gearbox {
  return { gear: 0, revs: IDLE_REVS, load: 0, shiftLeftS: 0 };
}

export function runGearbox(box: Gearbox, model: CarModel, speedMs: number, throttle: number, dtS: number): void {
  const topMs = (gear: number): number =>
    (RATIOS.topShare * speedCeiling(model) * (gear + 1 + RATIOS.firstExtra)) / (model.gears + RATIOS.firstExtra);
  const before = box.gear;
  box.gear = Math.min(box.gear, model.gears - 1);
  while (box.gear < model.gears - 1 && speedMs > SHIFT_UP_REVS * topMs(box.gear)) box.gear++;
  while (box.gear > 0 && speedMs < SHIFT_DOWN_REVS * topMs(box.gear - 1)) box.gear--;
  box.shiftLeftS = box.gear === before ? Math.max(0, box.shiftLeftS - dtS) : SHIFT_S;

  const freeRevs = lerp(IDLE_REVS, LAUNCH_REVS, throttle);
  const revs = clamp(speedMs / topMs(box.gear), box.gear === 0 ? freeRevs : IDLE_REVS, 1.05);
  box.revs = lerp(revs, box.revs, Math.exp(-dtS / (box.gear === 0 ? 0.14 : 0.04)));
  // A change up lifts the throttle and a change down blips it.
  box.load = box.shiftLeftS > 0 ? 0.6 * (1 - throttle) : throttle;
}
