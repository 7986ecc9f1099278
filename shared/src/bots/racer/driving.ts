import type { Random } from '../../geometry/random.ts';
import { clamp } from '../../geometry/scalar.ts';
import { speedOf, TICK_S, type Car } from '../../physics/car.ts';
import type { Controls } from '../../physics/controls.ts';
import { frictionOf, rollingResistanceOf, tyreFriction } from '../../physics/grip.ts';
import { corneringLimit, drag, enginePull } from '../../physics/performance.ts';
import type { Hazard } from '../../race/hazards.ts';
import { surfacesAt } from '../../track/paving.ts';
import type { Surroundings } from '../driver.ts';
import type { RacingLine } from '../racing-line.ts';
import { pressPedals, steerFor, wantsDrift } from './car-control.ts';
import { FULL_CORNER_SHARE, type Pacing } from './effort.ts';
import { accelerationBehind } from './following.ts';
import { keepUpWithGrip, speedShareOn } from './footing.ts';
import { senseDangers } from './hazard-sense.ts';
import {
  accelerationInTurn,
  accelerationToKeep,
  changeLane,
  CRAWL_MS,
  curvatureToHold,
  pedalPreviewM,
  type LanePosition,
} from './lane-keeping.ts';
import { along, laneSpeed, laneThrough, type Lanes } from './lanes.ts';
import type { Mistake } from './mistakes.ts';
import { asideForPits } from './pit-entry.ts';
import { createPlan, planForTraffic, type Plan } from './racecraft.ts';
import { pressing, type Style } from './style.ts';

/** What a bot brings to each tick, whatever has become of its car. */
export interface Racer {
  readonly line: RacingLine;
  readonly lanes: Lanes;
  readonly style: Style;
  readonly random: Random;
  pacing: Pacing;
  mistake: Mistake;
  /** From 0 to 1, how much lost time it has to make up. */
  need: number;
  readonly notices: (hazard: Hazard) => boolean;
}

/** What a bot remembers while it races, until it next has to recover. */
export interface Driving {
  readonly position: LanePosition;
  readonly plan: Plan;
  /** From 0 to 1, how badly it wants to pass, and its style as that has sharpened it. */
  urge: number;
  mood: Style;
  /** The share that it adds to its usual speeds. */
  daring: number;
  /** The same, for a boost and the speed that it leaves. */
  surge: number;
  accelerationMs2: number;
  untilPlanS: number;
}

/** Traffic changes slowly, and thinking about it is the dear part. */
const PLAN_EVERY_S = 6 * TICK_S;
/** A bot brakes at once, but eases off the brakes and on to the throttle, so that its pedals never flutter. */
const PEDAL_EASE_MS3 = 70;
/** The urge to pass grows while a car costs this much acceleration, and fades slowly after. */
const URGE = { heldUpMs2: 0.5, growthPerS: 2, fadePerS: 0.1 };
/** The most daring on a clear road and in a fight, the share of that with no time to make up, and how fast it changes. */
const DARING = { clear: 0.03, fighting: 0.08, leastShare: 0.15, perS: 0.15 };
/** What getting alongside a car is worth at its keenest. */
const PASS_M = 16;
/** In a slipstream, a bot lets the car run past its usual top speed by this much of the drag that is saved. */
const TOW_SHARE = 0.1 / 0.45;
/** A boost lets a bot run this much over its usual speeds, which fades once it is over. */
const SURGE = { share: 0.25, fadePerS: 0.09 };
/** Everyone leaves the grid flat out. */
const LAUNCH_S = 6;

export function beginDriving({ lanes, style, random }: Racer, car: Readonly<Car>): Driving {
  const lane = laneThrough(lanes, car.distanceM, car.offsetM);
  return {
    position: { lane, shiftMs: 0 },
    plan: createPlan(lane),
    urge: 0,
    mood: style,
    daring: 0,
    surge: 0,
    accelerationMs2: car.model.pullMs2,
    // Bots think on different ticks, which evens out the load.
    untilPlanS: random() * PLAN_EVERY_S,
  };
}

/** Sets the controls for a tick of racing. */
export function driveRacing(
  driving: Driving,
  racer: Racer,
  car: Readonly<Car>,
  surroundings: Surroundings,
  dtS: number,
  controls: Controls,
): void {
  const { position, plan } = driving;
  const { lanes, need } = racer;
  const { track } = surroundings;
  const keenness = surroundings.timeS < plan.concededUntilS ? 0 : Math.max(need, DARING.leastShare);
  driving.untilPlanS -= dtS;
  if (driving.untilPlanS <= 0) {
    driving.untilPlanS = PLAN_EVERY_S - TICK_S / 2;
    driving.mood = pressing(racer.style, driving.urge);
    racer.pacing = keepUpWithGrip(racer.pacing, racer.line, car, surroundings);
    const { comfortMs } = racer.pacing;
    const passM = PASS_M * racer.style.impatience * keenness;
    const limitShare = FULL_CORNER_SHARE * speedShareOn(1, racer.line, car, surroundings);
    const dangers = senseDangers(car, surroundings, racer.notices);
    const intent = { lanes, comfortMs, limitShare, dangers, push: 1 + DARING.fighting * keenness, passM };
    planForTraffic(plan, position.lane, racer.mistake.wide, intent, car, surroundings, driving.mood, racer.random);
  }
  changeLane(position, lanes, car, plan.lane, dtS);
  const daring = plan.isAttacking ? DARING.fighting * keenness : DARING.clear * need;
  driving.daring += clamp(daring - driving.daring, -DARING.perS * dtS, DARING.perS * dtS);

  driving.surge = car.boostTicks > 0 ? SURGE.share : Math.max(0, driving.surge - SURGE.fadePerS * dtS);

  const speedMs = speedOf(car);
  const { model } = car;
  const friction = frictionOf(model, surfacesAt(track, car.distanceM), car.ground, car.wetness);
  const gripMs2 = car.traction * corneringLimit(model, friction);
  const curvature = curvatureToHold(position, lanes, car, asideForPits(position.lane, plan.lane, car, track), gripMs2);
  const surface = {
    friction: tyreFriction(car, friction),
    rollingResistance: rollingResistanceOf(model, track.surfaces, car.ground, car.wetness),
  };
  controls.steer = steerFor(car, Math.max(speedMs, CRAWL_MS), curvature, surface.friction);
  controls.handbrake = wantsDrift(car, curvature * speedMs * speedMs, friction);

  const freeMs2 = Math.min(
    accelerationAlone(driving, racer, car, surroundings),
    accelerationInTurn(speedMs, curvature, gripMs2),
  );
  const behindMs2 = plan.leader ? accelerationBehind(car, plan.leader, track, driving.mood.headwayS) : Infinity;
  const isHeldUp = behindMs2 < freeMs2 - URGE.heldUpMs2;
  driving.urge = clamp(driving.urge + dtS * (isHeldUp ? URGE.growthPerS : -URGE.fadePerS), 0, 1);

  const easedMs2 = Math.max(driving.accelerationMs2, -2 * model.brakeMs2) + PEDAL_EASE_MS3 * dtS;
  driving.accelerationMs2 = Math.min(freeMs2, behindMs2, easedMs2);
  pressPedals(controls, car, speedMs, driving.accelerationMs2, surface);
}

/** A bot keeps its usual speed in any lane that the tyres allow, so a cautious one has grip in hand for a pass. */
function accelerationAlone(
  { position, plan, daring, surge }: Driving,
  { line, lanes, pacing: { effort, comfortMs }, mistake }: Racer,
  car: Readonly<Car>,
  surroundings: Surroundings,
): number {
  const { track, timeS } = surroundings;
  const { model } = car;
  const speedMs = speedOf(car);
  const hereM = car.distanceM;
  const soonM = hereM + pedalPreviewM(speedMs);
  const push = 1 + mistake.speed + daring + surge;
  const tow = car.draft && TOW_SHARE * model.slipstream * car.draft * Math.min(1, speedMs / effort.topSpeedMs) ** 4;
  const comfort = push + tow;
  const lane = Math.abs(plan.lane) > Math.abs(position.lane) ? plan.lane : position.lane;
  const grip = FULL_CORNER_SHARE * speedShareOn(lane, line, car, surroundings);
  const throttle = timeS < LAUNCH_S ? 1 : Math.min(1, effort.throttle * push * push) * mistake.throttle;
  return Math.min(
    accelerationToKeep(comfort * along(lanes, comfortMs, hereM), comfort * along(lanes, comfortMs, soonM), speedMs),
    accelerationToKeep(grip * laneSpeed(lanes, lane, hereM), grip * laneSpeed(lanes, lane, soonM), speedMs),
    throttle * car.traction * enginePull(model, speedMs) -
      drag(model, speedMs, rollingResistanceOf(model, track.surfaces, car.ground, car.wetness)),
  );
}
