import { clamp, smoothstep, wrapAngle } from '../geometry/scalar.ts';
import { distance } from '../geometry/vector.ts';
import { alignment, forwardSpeed, type Car } from '../physics/car.ts';
import type { Controls } from '../physics/controls.ts';
import { steeringLock } from '../physics/performance.ts';
import { EXTRA_LOCK_RAD, GRIP_MS2, WHEELBASE_M } from '../physics/tuning.ts';
import { poseAt, roadMargin, valueAt } from '../track/locate.ts';
import type { Track } from '../track/track.ts';

/** The share of the road's width that is the player's own. The quickest line needs the rest. */
const FREE_WIDTH_SHARE = 0.64;
const LOOK_AHEAD = { leastM: 6, aheadS: 0.45 };
/** Radians of steering for each radian a second that the car's turning falls short. */
const YAW_GAIN_S = 0.12;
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
  if (speedMs <= 0 || facing < 0 || controls.handbrake) return controls;
  const isRecovering =
    speedMs < RECOVERING.belowMs || facing < RECOVERING.alignment || roadMargin(track, car) < RECOVERING.marginM;
  // A player who is getting out of trouble knows best, but one who only holds the throttle is led back to the road.
  if (isRecovering && (controls.steer !== 0 || controls.throttle === 0)) return controls;

  const aimM = car.distanceM + LOOK_AHEAD.leastM + LOOK_AHEAD.aheadS * speedMs;
  const [leftM, rightM] = [valueAt(track, track.left.edgeM, aimM), -valueAt(track, track.right.edgeM, aimM)];
  const marginM = ((leftM - rightM) * (1 - FREE_WIDTH_SHARE)) / 2;
  const limits = [leftM - marginM, rightM + marginM].map((offsetM) => steerTowards(car, track, aimM, offsetM));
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

/** The steering for the arc that leads to a place on the road, in locks, which may be more than the car has. */
function steerTowards(car: Readonly<Car>, track: Track, distanceM: number, offsetM: number): number {
  const aim = poseAt(track, distanceM, offsetM);
  const speedMs = forwardSpeed(car);
  const { friction } = track.surfaces.road;
  const course = speedMs < RECOVERING.belowMs ? car.heading : Math.atan2(car.vy, car.vx);
  const bearing = clamp(wrapAngle(Math.atan2(aim.y - car.y, aim.x - car.x) - course), -Math.PI / 2, Math.PI / 2);
  const curvature = (2 * Math.sin(bearing)) / Math.max(1, distance(car, aim));
  const understeerRad = EXTRA_LOCK_RAD * clamp((curvature * speedMs ** 2) / (GRIP_MS2 * friction), -1, 1);
  const angleRad = WHEELBASE_M * curvature + understeerRad + YAW_GAIN_S * (curvature * speedMs - car.yawRate);
  return angleRad / steeringLock(speedMs, friction);
}
