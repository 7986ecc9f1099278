import type { Random } from '../../geometry/random.ts';
import { clamp } from '../../geometry/scalar.ts';
import { speedOf, type Car } from '../../physics/car.ts';
import type { Surroundings } from '../driver.ts';
import { accelerationBehind } from './following.ts';
import { chooseLane, freeLanes } from './lane-choice.ts';
import { laneOffset } from './lanes.ts';
import type { Intent } from './look-ahead.ts';
import { barsWayToPits, laneToPits } from './pit-entry.ts';
import { senseCars } from './racer-senses.ts';
import { measureRival, type Rival } from './rivals.ts';
import type { Style } from './style.ts';
import { cornerAhead, defend, isFighting, towLane, type Defence } from './tactics.ts';

/** What a bot has decided to do about the cars round it. */
export interface Plan {
  lane: number;
  /** The car that it must not run into. */
  leader: Readonly<Car> | undefined;
  /** Whether there is a car to pass just ahead or alongside, and whether one is close behind. */
  isAttacking: boolean;
  isChased: boolean;
  /** Until this time it lets a pass stand, as fighting it at once would cost both cars. */
  concededUntilS: number;
  readonly defence: Defence;
}

/** Bots keep their grid lanes for this long after the start. */
const HOLD_GRID_S = 2;
/** The swerve that a bot counts on to miss a car: how hard, how steep and for how long. */
const SWERVE = { sidewaysMs2: 4, sine: 0.3, mostS: 1.5 };
/** A car that draws alongside this much faster has won the place, for this long. */
const PASSING_MS = 0.5;
const CONCEDE_S = 3;
/** Off the grid nobody has won anything yet. */
const SCRAMBLE_S = 6;
const BERTH_M = 0.2;
/** This close, a car that is crossing the bot's nose is in the way, wherever it will end up. */
const CROSSING_GAP_M = 2;
/** A car that allows more than this holds nobody up. */
const UNHINDERED_MS2 = 12;

export function createPlan(lane: number): Plan {
  return {
    lane,
    leader: undefined,
    isAttacking: false,
    isChased: false,
    concededUntilS: 0,
    defence: { corner: undefined, lane: 0 },
  };
}

/** Replans for a bot that is now in `lane`, and that a mistake is taking `wide` lanes to the outside. */
export function planForTraffic(
  plan: Plan,
  lane: number,
  wide: number,
  intent: Intent,
  car: Readonly<Car>,
  surroundings: Surroundings,
  style: Style,
  random: Random,
): void {
  const { track, timeS } = surroundings;
  const { lanes } = intent;
  const speedMs = speedOf(car);
  const strayM = car.offsetM - laneOffset(lanes, lane, car.distanceM);
  const rivals = senseCars(car, surroundings).map((seen) => measureRival(seen, car, lanes, lane, strayM));
  const isPassing = (rival: Rival): boolean =>
    rival.aheadM < 0 && rival.gapM < 0 && rival.speedMs > speedMs + PASSING_MS;
  if (timeS > SCRAMBLE_S && rivals.some(isPassing)) plan.concededUntilS = timeS + CONCEDE_S;
  plan.isAttacking =
    timeS >= plan.concededUntilS &&
    rivals.some((rival) => (rival.aheadM > 0 || rival.gapM < 0) && isFighting(rival, speedMs));
  plan.isChased = rivals.some((rival) => rival.aheadM < 0 && isFighting(rival, speedMs));
  const strayLane = wide && -wide * Math.sign(cornerAhead(track, car.distanceM)?.turnRad ?? 1);
  const wanted =
    strayLane || defend(plan.defence, rivals, lanes, car, track, style, random) || (towLane(rivals, lanes, car) ?? 0);
  const pitLane = laneToPits(car, track);
  if (timeS < HOLD_GRID_S) {
    plan.lane = lane;
  } else if (pitLane) {
    // A car that is clear behind is owed no room: it is following, and sees the move coming.
    const beside = rivals.filter(({ aheadM, gapM }) => aheadM > 0 || gapM < CROSSING_GAP_M);
    const [least, most] = freeLanes(beside, lanes, car, style);
    plan.lane = least < most ? clamp(pitLane, least, most) : (least + most) / 2;
  } else {
    plan.lane =
      rivals.length + intent.dangers.length > 0
        ? chooseLane({ now: lane, planned: plan.lane, wanted }, rivals, intent, car, style)
        : wanted;
  }

  plan.leader = undefined;
  let leastMs2 = UNHINDERED_MS2;
  for (const rival of rivals) {
    const isBarring = barsWayToPits(rival, pitLane);
    if (rival.aheadM <= 0 && !isBarring) continue;
    const { distanceM } = rival.car;
    const toMoveM = laneOffset(lanes, plan.lane, distanceM) - laneOffset(lanes, lane, distanceM) - strayM;
    if (!isBarring && !isInTheWay(rival, speedMs, toMoveM)) continue;
    const mostMs2 = accelerationBehind(car, rival.car, track, style.headwayS);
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
