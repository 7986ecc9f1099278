import { clamp } from '../geometry/scalar.ts';
import { speedOf } from '../physics/car.ts';
import { neutralControls } from '../physics/controls.ts';
import { GRIP_MS2 } from '../physics/tuning.ts';
import { pressPedals, steerFor, T } from './car-control.ts';
import type { Driver } from './driver.ts';
import { laneCurvature, lanesOf, laneSpeed, placeOnLane } from './lanes.ts';
import type { RacingLine } from './racing-line.ts';
import type { BotProfile } from './roster.ts';
import { styleOf } from './style.ts';

export function createRacer(line: RacingLine, profile: BotProfile, seed: string): Driver {
  const style = styleOf(profile.skill, profile.temperament);
  const controls = neutralControls();
  const point = { x: 0, y: 0, heading: 0, seed };
  return {
    drive(car, { track, timeS }) {
      const lanes = lanesOf(track, line);
      const { friction } = track.surfaces.road;
      const v = Math.max(3, speedOf(car));
      placeOnLane(lanes, 0, car.distanceM, point);
      const cos = Math.cos(point.heading);
      const sin = Math.sin(point.heading);
      const error = (car.y - point.y) * cos - (car.x - point.x) * sin;
      const rate = car.vy * cos - car.vx * sin;
      const k =
        laneCurvature(lanes, 0, car.distanceM + v * (T.prev + T.prevV * v)) -
        (T.kd * (rate + clamp((T.kp / T.kd) * error, -0.3 * v, 0.3 * v))) / Math.max(v * v, 60);
      controls.steer = steerFor(car, v, k, friction);
      const s = car.distanceM + v * T.sp;
      const here = style.pace * laneSpeed(lanes, 0, car.distanceM);
      const slope = ((style.pace * laneSpeed(lanes, 0, s)) ** 2 - here ** 2) / (2 * v * T.sp);
      const a = Math.min(
        slope + T.ks * (here - v),
        T.ks * (Math.sqrt((T.over * GRIP_MS2 * friction) / Math.abs(k)) - v),
      );
      pressPedals(controls, v, a, style.throttle);
      controls.reset = timeS > 3 && speedOf(car) < 0.2;
      return controls;
    },
  };
}
