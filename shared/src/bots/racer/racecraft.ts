import { clamp } from '../../geometry/scalar.ts';
import { speedOf, type Car } from '../../physics/car.ts';
import type { Surroundings } from '../driver.ts';
import { accelerationBehind } from './following.ts';
import { chooseLane } from './lane-choice.ts';
import { laneOffset, type Lanes } from './lanes.ts';
import { senseCars } from './racer-senses.ts';
import { measureRival, type Rival } from './rivals.ts';
import type { Style } from './style.ts';

/** What a bot has decided to do about the cars round it. */
export interface Plan {
  lane: number;
  /** The car that it must not run into. */
  leader: Readonly<Car> | undefined;
}

/** Bots keep their grid lanes for this long after the start. */
const HOLD_GRID_S = 2;
/** The swerve that a bot counts on to miss a car: how hard, how steep and for how long. */
const SWERVE = { sidewaysMs2: 4, sine: 0.3, mostS: 1.5 };
const BERTH_M = 0.2;
/** This close, a car that is crossing the bot's nose is in the way, wherever it will end up. */
const CROSSING_GAP_M = 2;
/** A car that allows more than this holds nobody up. */
const UNHINDERED_MS2 = 12;

/** Replans for a bot that is now in `lane`. With nobody about it heads for `freeLane`. */
export function planForTraffic(
  plan: Plan,
  lane: number,
  freeLane: number,
  lanes: Lanes,
  car: Readonly<Car>,
  surroundings: Surroundings,
  style: Style,
): void {
  const sightings = senseCars(car, surroundings);
  plan.leader = undefined;
  if (sightings.length === 0) {
    plan.lane = freeLane;
    return;
  }
  const strayM = car.offsetM - laneOffset(lanes, lane, car.distanceM);
  const rivals = sightings.map((sighting) => measureRival(sighting, car, lanes, lane, strayM));
  plan.lane = surroundings.timeS < HOLD_GRID_S ? lane : chooseLane(plan.lane, rivals, lanes, car, style);

  let leastMs2 = UNHINDERED_MS2;
  for (const rival of rivals) {
    if (rival.aheadM <= 0) continue;
    const { distanceM } = rival.car;
    const toMoveM = laneOffset(lanes, plan.lane, distanceM) - laneOffset(lanes, lane, distanceM) - strayM;
    if (!isInTheWay(rival, speedOf(car), toMoveM)) continue;
    const mostMs2 = accelerationBehind(car, rival.car, surroundings.track, style.headwayS);
    if (mostMs2 > leastMs2) continue;
    leastMs2 = mostMs2;
    plan.leader = rival.car;
  }
}

/** Whether the two would still overlap on meeting, though the bot means to move `toMoveM` to the left. */
function isInTheWay(rival: Rival, speedMs: number, toMoveM: number): boolean {
  const untilS = clamp(rival.gapM / Math.max(0.1, speedMs - rival.speedMs), 0, SWERVE.mostS);
  const canMoveM = untilS * Math.min((SWERVE.sidewaysMs2 * untilS) / 2, SWERVE.sine * speedMs);
  const asideM = rival.asideM + rival.driftM * Math.min(1, 0.6 + untilS) - clamp(toMoveM, -canMoveM, canMoveM);
  return Math.abs(asideM) < rival.touchM + BERTH_M || (asideM * rival.asideM < 0 && rival.gapM < CROSSING_GAP_M);
}
