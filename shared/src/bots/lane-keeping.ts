import { clamp } from '../geometry/scalar.ts';
import { speedOf, type Car } from '../physics/car.ts';
import { GRIP_MS2 } from '../physics/tuning.ts';
import { T } from './car-control.ts';
import { laneCurvature, laneOffset, laneSpeed, placeOnLane, type LanePoint, type Lanes } from './lanes.ts';

/** A bot's place among the lanes. */
export interface Course {
  lane: number;
  /** How fast the change of lane is carrying it to the left. */
  shiftMs: number;
}

/** Below this speed the car's heading says more about where it is going than its velocity does. */
export const CRAWL_MS = 3;

const point: LanePoint = { x: 0, y: 0, heading: 0 };

/** Eases the course towards another lane. */
export function changeLane(course: Course, lanes: Lanes, car: Readonly<Car>, wanted: number, dtS: number): void {
  if (Math.abs(wanted - course.lane) < 0.005 && Math.abs(course.shiftMs) < 0.2) {
    course.lane = wanted;
    course.shiftMs = 0;
    return;
  }
  const side = Math.sign(course.lane || wanted);
  const spanM = Math.abs(laneOffset(lanes, side, car.distanceM) - laneOffset(lanes, 0, car.distanceM));
  const pacingM = Math.max(spanM, T.span);
  const wantedMs = clamp((wanted - course.lane) * pacingM * T.lk, -T.lv, T.lv);
  course.shiftMs += clamp(wantedMs - course.shiftMs, -T.la * dtS, T.la * dtS);
  course.lane = clamp(course.lane + (course.shiftMs * dtS) / pacingM, -1, 1);
}

/** The curvature that follows the lane, or leads back to it. */
export function curvatureToHold({ lane, shiftMs }: Course, lanes: Lanes, car: Readonly<Car>): number {
  const speedMs = Math.max(CRAWL_MS, speedOf(car));
  placeOnLane(lanes, lane, car.distanceM, point);
  const cos = Math.cos(point.heading);
  const sin = Math.sin(point.heading);
  const leftM = (car.y - point.y) * cos - (car.x - point.x) * sin;
  const leftMs = speedMs > CRAWL_MS ? car.vy * cos - car.vx * sin : CRAWL_MS * Math.sin(car.heading - point.heading);
  const mostMs = Math.min(0.6 * speedMs, 6);
  const wantedMs = clamp(T.ff * shiftMs - (T.kp / T.kd) * leftM, -mostMs, mostMs);
  const previewM = speedMs * (T.prev + T.prevV * speedMs);
  return (
    laneCurvature(lanes, lane, car.distanceM + previewM) + (T.kd * (wantedMs - leftMs)) / Math.max(speedMs ** 2, 40)
  );
}

/** The acceleration that keeps to a share of a lane's speed. */
export function accelerationOnLane(lanes: Lanes, lane: number, car: Readonly<Car>, pace: number): number {
  const speedMs = speedOf(car);
  const previewM = 1 + speedMs * T.sp;
  const hereMs = pace * laneSpeed(lanes, lane, car.distanceM);
  const soonMs = pace * laneSpeed(lanes, lane, car.distanceM + previewM);
  return (soonMs ** 2 - hereMs ** 2) / (2 * previewM) + T.ks * (hereMs - speedMs);
}

/** The most acceleration that leaves the grip to turn this tightly. */
export function accelerationInTurn(speedMs: number, curvature: number, friction: number): number {
  return T.ko * (Math.sqrt((T.over * GRIP_MS2 * friction) / Math.abs(curvature)) - speedMs);
}
