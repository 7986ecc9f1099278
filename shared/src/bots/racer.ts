import { randomStream, type Random } from '../geometry/random.ts';
import { clamp } from '../geometry/scalar.ts';
import { speedOf, TICK_S, type Car } from '../physics/car.ts';
import { neutralControls, type Controls } from '../physics/controls.ts';
import { BRAKE_MS2, ENGINE_MS2 } from '../physics/tuning.ts';
import { pressPedals, steerFor } from './car-control.ts';
import type { Driver, Surroundings } from './driver.ts';
import { accelerationBehind } from './following.ts';
import {
  accelerationInTurn,
  accelerationOnLane,
  changeLane,
  CRAWL_MS,
  curvatureToHold,
  type Course,
} from './lane-keeping.ts';
import { lanesOf, laneThrough, type Lanes } from './lanes.ts';
import { nextMistake, NO_LAPSE, type Mistake } from './mistakes.ts';
import { planForTraffic, type Plan } from './racecraft.ts';
import type { RacingLine } from './racing-line.ts';
import { createRecovery, recover, type Recovery } from './recovery.ts';
import type { BotProfile } from './roster.ts';
import { styleOf, type Style } from './style.ts';

/** What a bot remembers from one tick to the next. */
interface Stint {
  readonly lanes: Lanes;
  readonly course: Course;
  readonly plan: Plan;
  readonly recovery: Recovery;
  mistake: Mistake;
  accelerationMs2: number;
  timeS: number;
  nextPlanS: number;
}

/** Traffic changes slowly, and thinking about it is the dear part. */
const PLAN_EVERY_S = 6 * TICK_S;
/** A bot brakes at once, but eases off the brakes and on to the throttle, so that its pedals never flutter. */
const PEDAL_EASE_MS3 = 70;
/** After this long away from the wheel, a bot starts afresh. */
const LONGEST_PAUSE_S = 1;

/** A bot that races. It can take over a car in any state. */
export function createRacer(line: RacingLine, { skill, temperament }: BotProfile, seed: string): Driver {
  const style = styleOf(skill, temperament);
  const random = randomStream(seed, 'racer');
  const controls = neutralControls();
  let stint: Stint | undefined;
  return {
    drive(car, surroundings) {
      const { track, timeS } = surroundings;
      if (!stint || timeS < stint.timeS || timeS > stint.timeS + LONGEST_PAUSE_S) {
        stint = beginStint(lanesOf(track, line), car, timeS, style, random);
      }
      const dtS = timeS - stint.timeS;
      stint.timeS = timeS;
      if (timeS > stint.mistake.untilS) stint.mistake = nextMistake(random, style, timeS);
      if (recover(stint.recovery, car, surroundings, dtS, controls)) {
        stint.course.lane = stint.plan.lane = laneThrough(stint.lanes, car.distanceM, car.offsetM);
        stint.plan.leader = undefined;
        stint.accelerationMs2 = 0;
      } else {
        race(stint, car, surroundings, style, dtS, controls);
      }
      return controls;
    },
  };
}

function beginStint(lanes: Lanes, car: Readonly<Car>, timeS: number, style: Style, random: Random): Stint {
  const lane = laneThrough(lanes, car.distanceM, car.offsetM);
  return {
    lanes,
    course: { lane, shiftMs: 0 },
    plan: { lane, leader: undefined },
    recovery: createRecovery(car),
    mistake: nextMistake(random, style, timeS),
    accelerationMs2: ENGINE_MS2,
    timeS,
    // Bots think on different ticks, which evens out the load.
    nextPlanS: timeS + random() * PLAN_EVERY_S,
  };
}

function race(
  stint: Stint,
  car: Readonly<Car>,
  surroundings: Surroundings,
  style: Style,
  dtS: number,
  controls: Controls,
): void {
  const { lanes, course, plan, mistake } = stint;
  const { track, timeS } = surroundings;
  const lapse = timeS > mistake.fromS ? mistake.lapse : NO_LAPSE;
  if (timeS >= stint.nextPlanS) {
    stint.nextPlanS = timeS + PLAN_EVERY_S - TICK_S / 2;
    planForTraffic(plan, course.lane, lapse.lane, lanes, car, surroundings, style);
  }
  changeLane(course, lanes, car, plan.lane, dtS);

  const speedMs = speedOf(car);
  const surface = track.surfaces[car.ground];
  const curvature = curvatureToHold(course, lanes, car);
  controls.steer = steerFor(car, Math.max(speedMs, CRAWL_MS), curvature, surface);

  const pace = (style.pace + lapse.pace) * Math.sqrt(Math.min(1, surface.friction / track.surfaces.road.friction));
  const slowerLane = Math.abs(plan.lane) > Math.abs(course.lane) ? plan.lane : course.lane;
  const wantedMs2 = Math.min(
    accelerationOnLane(lanes, slowerLane, car, pace),
    accelerationInTurn(speedMs, curvature, surface.friction),
    plan.leader ? accelerationBehind(car, plan.leader, track, style.headwayS) : Infinity,
    stint.accelerationMs2 + PEDAL_EASE_MS3 * dtS,
  );
  stint.accelerationMs2 = clamp(wantedMs2, -2 * BRAKE_MS2, ENGINE_MS2);
  pressPedals(controls, speedMs, stint.accelerationMs2, surface);
  controls.throttle = Math.min(controls.throttle, style.throttle * lapse.throttle);
}
