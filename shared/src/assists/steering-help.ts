import { clamp, smoothstep, wrapAngle } from '../geometry/scalar.ts';
import { distance } from '../geometry/vector.ts';
import { alignment, forwardSpeed, type Car } from '../physics/car.ts';
import type { Controls } from '../physics/controls.ts';
import { frictionNow } from '../physics/grip.ts';
import { steeringLock } from '../physics/performance.ts';
import { EXTRA_LOCK_RAD } from '../physics/tuning.ts';
import { poseAt, roadMargin, valueAt } from '../track/locate.ts';
import { surfacesAt } from '../track/paving.ts';
import { ACROSS_PIT_M, pastEntry, pitLaneOf } from '../track/pit-lane.ts';
import type { Track } from '../track/track.ts';

/** The share of the road's width that is the player's own. The quickest line needs the rest. */
const FREE_WIDTH_SHARE = 0.64;
const LOOK_AHEAD = { leastM: 6, aheadS: 0.45 };
/** Radians of steering for each radian a second that the car's turning falls short, for each metre of wheelbase. */
const YAW_GAIN_S_PER_M = 0.12 / 2.7;
/** What the help costs even a driver who never needs it. */
const MOST_THROTTLE = 0.85;
/** A correction of this many locks closes the throttle, and a whole lock brakes this hard: steering for oneself pays. */
const CORRECTION = { lifts: 0.3, brake: 0.35 };
/** Corrections slow a car in full from the second speed, and not at all below the first. */
const SLOWS_FROM_MS = [9, 16] as const;
/** A car that is slower, more askew or further off the road than this is being recovered. */
const RECOVERING = { belowMs: 6, alignment: 0.6, marginM: -2 };

/** Leaves the steering alone unless it would take the car to the road's edge, and then steers just enough, and slows. */
export function steeringHelp(controls: Readonly<Controls>, car: Readonly<Car>, track: Track): Readonly<Controls> {
  const speedMs = forwardSpeed(car);
  const facing = alignment(car, track);
  if (speedMs <= 0 || facing < 0 || (controls.handbrake && car.model.drift === 0)) return controls;
  const pitSide = sideOpenToPits(controls, car, track);
  const isLost = pitSide === 0 && roadMargin(track, car) < RECOVERING.marginM;
  const isRecovering = speedMs < RECOVERING.belowMs || facing < RECOVERING.alignment || isLost;
  // A player who is recovering is left alone, but one who only holds the throttle is led back to the road.
  if (isRecovering && (controls.steer !== 0 || controls.throttle === 0)) return controls;

  const aimM = car.distanceM + LOOK_AHEAD.leastM + LOOK_AHEAD.aheadS * speedMs;
  const [leftM, rightM] = [valueAt(track, track.left.edgeM, aimM), -valueAt(track, track.right.edgeM, aimM)];
  const marginM = ((leftM - rightM) * (1 - FREE_WIDTH_SHARE)) / 2;
  const [leftInM, rightInM] = [1, -1].map((side) => (side === pitSide ? -ACROSS_PIT_M.lane : marginM));
  const limits = [leftM - leftInM, rightM + rightInM].map((offsetM) => steerTowards(car, track, aimM, offsetM));
  const needed = clamp(controls.steer, Math.min(...limits), Math.max(...limits));
  // Lock that the help takes away is free, so leaning on the edge of a straight, as the guide does, costs nothing.
  // Lock that it adds counts, even beyond full lock, where only slowing keeps a car from running wide.
  const own = clamp(needed, Math.min(0, controls.steer), Math.max(0, controls.steer));
  const correction = Math.min(1, Math.abs(needed - own));
  const slowing = smoothstep(...SLOWS_FROM_MS, speedMs);
  const lift = slowing * Math.min(1, correction / CORRECTION.lifts);
  return {
    ...controls,
    steer: clamp(needed, -1, 1),
    throttle: Math.min(controls.throttle, MOST_THROTTLE) * (1 - lift),
    brake: Math.max(controls.brake, slowing * correction * CORRECTION.brake),
  };
}

/** The pit lane's side, while its way in is beside the car and the player is steering for it or is on it; otherwise 0. */
function sideOpenToPits({ steer }: Readonly<Controls>, car: Readonly<Car>, track: Track): number {
  if (car.pitBox === 0) return 0;
  const pit = pitLaneOf(track);
  const pastM = pastEntry(pit, track, car.distanceM);
  const isMeant = steer * pit.side > 0 || (car.offsetM * pit.side > 0 && roadMargin(track, car) < 0);
  return isMeant && pastM > -1.5 * pit.approachM && pastM < pit.mouthM ? pit.side : 0;
}

/** The steering for the arc that leads to a place on the road, in locks, which may be more than the car has. */
function steerTowards(car: Readonly<Car>, track: Track, distanceM: number, offsetM: number): number {
  const aim = poseAt(track, distanceM, offsetM);
  const speedMs = forwardSpeed(car);
  const { model } = car;
  const friction = frictionNow(car, surfacesAt(track, car.distanceM), 'road');
  const course = speedMs < RECOVERING.belowMs ? car.heading : Math.atan2(car.vy, car.vx);
  const bearing = clamp(wrapAngle(Math.atan2(aim.y - car.y, aim.x - car.x) - course), -Math.PI / 2, Math.PI / 2);
  const curvature = (2 * Math.sin(bearing)) / Math.max(1, distance(car, aim));
  const understeerRad = EXTRA_LOCK_RAD * clamp((curvature * speedMs ** 2) / (model.gripMs2 * friction), -1, 1);
  const angleRad =
    model.wheelbaseM * (curvature + YAW_GAIN_S_PER_M * (curvature * speedMs - car.yawRate)) + understeerRad;
  return angleRad / steeringLock(model, speedMs, friction);
}
