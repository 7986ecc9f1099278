import { clamp } from '../../geometry/scalar.ts';
import type { Pose } from '../../geometry/vector.ts';
import { speedOf, type Car } from '../../physics/car.ts';
import { laneCurvature, laneOffset, placeOnLane, type Lanes } from './lanes.ts';

/** A bot's place among the lanes. */
export interface LanePosition {
  lane: number;
  /** How fast the change of lane is carrying it to the left. */
  shiftMs: number;
}

/** Below this speed the car's heading says more about where it is going than its velocity does. */
export const CRAWL_MS = 3;

/** A change of lane is gentle, so that other drivers, and clients' predictions, can read it. */
const SHIFT = { rate: 2, mostMs: 3.2, mostMs2: 9, leastSpanM: 4 };
/** How quickly errors are closed, per second. */
const RATE = { place: 1.25, drift: 4, speed: 3 };
/** The steepest and the fastest way back to a lane. */
const RETURN = { sine: 0.6, mostMs: 6 };
/** The car answers the wheel late, and later at speed and with less than this grip, so a bot steers for the road this far ahead. */
const STEERING_LAG = { leastS: 0.1, perMs: 0.002, gripMs2: 17 };
const PEDAL_LAG_S = 0.1;
/** A bot slows once a turn asks for this much more than the grip there is. */
const OVERREACH = 1.25;
/** It gives up only this share of the grip to do so. Harder braking would run it wider, and so call for more. */
const TURN_BRAKING_SHARE = 0.45;

const point: Pose = { x: 0, y: 0, heading: 0 };

/** Eases the position towards another lane. */
export function changeLane(
  position: LanePosition,
  lanes: Lanes,
  car: Readonly<Car>,
  wanted: number,
  dtS: number,
): void {
  if (Math.abs(wanted - position.lane) < 0.005 && Math.abs(position.shiftMs) < 0.2) {
    position.lane = wanted;
    position.shiftMs = 0;
    return;
  }
  const spanM = Math.max(SHIFT.leastSpanM, spanTowards(position.lane || wanted, lanes, car));
  const wantedMs = clamp((wanted - position.lane) * spanM * SHIFT.rate, -SHIFT.mostMs, SHIFT.mostMs);
  position.shiftMs += clamp(wantedMs - position.shiftMs, -SHIFT.mostMs2 * dtS, SHIFT.mostMs2 * dtS);
  position.lane = clamp(position.lane + (position.shiftMs * dtS) / spanM, -1, 1);
}

/** The curvature that follows the lane, or a path `asideM` to its left, or leads back to that. */
export function curvatureToHold(
  { lane, shiftMs }: LanePosition,
  lanes: Lanes,
  car: Readonly<Car>,
  asideM: number,
  gripMs2: number,
): number {
  const speedMs = Math.max(CRAWL_MS, speedOf(car));
  placeOnLane(lanes, lane, car.distanceM, point);
  const cos = Math.cos(point.heading);
  const sin = Math.sin(point.heading);
  const leftM = (car.y - point.y) * cos - (car.x - point.x) * sin - asideM;
  const leftMs = speedMs > CRAWL_MS ? car.vy * cos - car.vx * sin : CRAWL_MS * Math.sin(car.heading - point.heading);
  const mostMs = Math.min(RETURN.sine * speedMs, RETURN.mostMs);
  // Lanes crowd together near an edge, where a change moves the car less than its rate says.
  const movingMs = shiftMs && 0.8 * shiftMs * Math.min(1, spanTowards(lane || shiftMs, lanes, car) / SHIFT.leastSpanM);
  const wantedMs = clamp(movingMs - RATE.place * leftM, -mostMs, mostMs);
  const correction = (RATE.drift * (wantedMs - leftMs)) / Math.max(speedMs, 2 * CRAWL_MS) ** 2;
  const previewM = speedMs * (STEERING_LAG.leastS + (STEERING_LAG.perMs * speedMs * STEERING_LAG.gripMs2) / gripMs2);
  return laneCurvature(lanes, lane, car.distanceM + previewM) + correction;
}

/** How far ahead a bot looks to set its pedals. */
export function pedalPreviewM(speedMs: number): number {
  return 1 + speedMs * PEDAL_LAG_S;
}

/** The acceleration that keeps to a wanted speed, which is `soonMs` at that distance ahead. */
export function accelerationToKeep(hereMs: number, soonMs: number, speedMs: number): number {
  return (soonMs * soonMs - hereMs * hereMs) / (2 * pedalPreviewM(speedMs)) + RATE.speed * (hereMs - speedMs);
}

/** The most acceleration that leaves the grip to turn this tightly. */
export function accelerationInTurn(speedMs: number, curvature: number, gripMs2: number): number {
  const wantedMs = Math.sqrt((OVERREACH * gripMs2) / Math.abs(curvature));
  return Math.max(RATE.speed * (wantedMs - speedMs), -TURN_BRAKING_SHARE * gripMs2);
}

/** From the racing line to the edge lane on the side of this sign. */
function spanTowards(side: number, lanes: Lanes, { distanceM }: Readonly<Car>): number {
  return Math.abs(laneOffset(lanes, Math.sign(side), distanceM) - laneOffset(lanes, 0, distanceM));
}
