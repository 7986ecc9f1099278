import type { Driver } from '../../shared/src/bots/driver.ts';
import { clamp, wrapAngle } from '../../shared/src/geometry/scalar.ts';
import { speedOf, type Car } from '../../shared/src/physics/car.ts';
import { neutralControls } from '../../shared/src/physics/controls.ts';
import { poseAt, valueAt } from '../../shared/src/track/locate.ts';
import type { Track } from '../../shared/src/track/track.ts';

/** The turn from where a car points to a place on the lap. */
export function turnTo(car: Readonly<Car>, track: Track, aheadM: number, offsetM = 0): number {
  const aim = poseAt(track, car.distanceM + aheadM, offsetM);
  return wrapAngle(Math.atan2(aim.y - car.y, aim.x - car.x) - car.heading);
}

export interface FlatOutStyle {
  aheadM: number;
  /** More look-ahead for each m/s. */
  aheadS: number;
  gain: number;
  /** How far to the inside of a corner it aims. Far to the outside, which is negative, it rides the wall. */
  insideM: number;
  /** It pulls the handbrake when it has this far to turn. */
  handbrakeRad: number;
}

/** Never brakes or lifts: it only aims at the road ahead. */
export function neverLift({ aheadM, aheadS, gain, insideM, handbrakeRad }: FlatOutStyle): Driver {
  const controls = { ...neutralControls(), throttle: 1 };
  return {
    drive(car, { track }) {
      const reachM = aheadM + aheadS * speedOf(car);
      const bend = clamp(80 * valueAt(track, track.smoothCurvature, car.distanceM + reachM), -1, 1);
      const turnRad = turnTo(car, track, reachM, insideM * bend);
      controls.steer = gain * turnRad;
      controls.handbrake = Math.abs(turnRad) > handbrakeRad && speedOf(car) > 15;
      return controls;
    },
  };
}
