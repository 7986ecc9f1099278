import type { Random } from '../../geometry/random.ts';
import { clamp } from '../../geometry/scalar.ts';
import { speedOf, TICK_S, type Car } from '../../physics/car.ts';
import type { Controls } from '../../physics/controls.ts';
import { drag, enginePull } from '../../physics/performance.ts';
import { BRAKE_MS2, ENGINE_MS2 } from '../../physics/tuning.ts';
import { pressPedals, steerFor } from './car-control.ts';
import type { Surroundings } from '../driver.ts';
import { accelerationBehind } from './following.ts';
import {
  accelerationInTurn,
  accelerationOnLane,
  changeLane,
  CRAWL_MS,
  curvatureToHold,
  type Course,
} from './lane-keeping.ts';
import { laneThrough, type Lanes } from './lanes.ts';
import type { Lapse } from './mistakes.ts';
import { planForTraffic, type Plan } from './racecraft.ts';
import { pressing, type Style } from './style.ts';

/** What a bot remembers while it races, until it next has to recover. */
export interface Stint {
  readonly lanes: Lanes;
  readonly style: Style;
  readonly course: Course;
  readonly plan: Plan;
  /** From 0 to 1, how badly it wants to pass, and its style as that has sharpened it. */
  urge: number;
  mood: Style;
  accelerationMs2: number;
  untilPlanS: number;
}

/** Traffic changes slowly, and thinking about it is the dear part. */
const PLAN_EVERY_S = 6 * TICK_S;
/** A bot brakes at once, but eases off the brakes and on to the throttle, so that its pedals never flutter. */
const PEDAL_EASE_MS3 = 70;
/** The urge to pass grows while a car costs this much acceleration, and fades slowly after. */
const URGE = { heldUpMs2: 0.5, growthPerS: 2, fadePerS: 0.1 };

export function beginStint(lanes: Lanes, car: Readonly<Car>, style: Style, random: Random): Stint {
  const lane = laneThrough(lanes, car.distanceM, car.offsetM);
  return {
    lanes,
    style,
    course: { lane, shiftMs: 0 },
    plan: { lane, leader: undefined },
    urge: 0,
    mood: style,
    accelerationMs2: ENGINE_MS2,
    // Bots think on different ticks, which evens out the load.
    untilPlanS: random() * PLAN_EVERY_S,
  };
}

/** Sets the controls for a tick of racing. */
export function raceOn(
  stint: Stint,
  car: Readonly<Car>,
  surroundings: Surroundings,
  lapse: Lapse,
  dtS: number,
  controls: Controls,
): void {
  const { lanes, style, course, plan } = stint;
  const { track } = surroundings;
  stint.untilPlanS -= dtS;
  if (stint.untilPlanS <= 0) {
    stint.untilPlanS = PLAN_EVERY_S - TICK_S / 2;
    stint.mood = pressing(style, stint.urge);
    planForTraffic(plan, course.lane, lapse.lane, lanes, car, surroundings, stint.mood);
  }
  changeLane(course, lanes, car, plan.lane, dtS);

  const speedMs = speedOf(car);
  const surface = track.surfaces[car.ground];
  const curvature = curvatureToHold(course, lanes, car);
  controls.steer = steerFor(car, Math.max(speedMs, CRAWL_MS), curvature, surface);

  const pace = (style.pace + lapse.pace) * Math.sqrt(Math.min(1, surface.friction / track.surfaces.road.friction));
  const slowerLane = Math.abs(plan.lane) > Math.abs(course.lane) ? plan.lane : course.lane;
  const freeMs2 = Math.min(
    accelerationOnLane(lanes, slowerLane, car, pace),
    accelerationInTurn(speedMs, curvature, surface.friction),
    style.throttle * lapse.throttle * enginePull(speedMs) - drag(speedMs, surface.rollingResistance),
  );
  const behindMs2 = plan.leader ? accelerationBehind(car, plan.leader, track, stint.mood.headwayS) : Infinity;
  const isHeldUp = behindMs2 < freeMs2 - URGE.heldUpMs2;
  stint.urge = clamp(stint.urge + dtS * (isHeldUp ? URGE.growthPerS : -URGE.fadePerS), 0, 1);

  const easedMs2 = Math.max(stint.accelerationMs2, -2 * BRAKE_MS2) + PEDAL_EASE_MS3 * dtS;
  stint.accelerationMs2 = Math.min(freeMs2, behindMs2, easedMs2);
  pressPedals(controls, speedMs, stint.accelerationMs2, surface);
}
