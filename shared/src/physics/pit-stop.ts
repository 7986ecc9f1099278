import { speedCeiling, type CarModel } from '../cars/car-model.ts';
import { clamp, lerp, smoothstep, wrap, wrapAngle } from '../geometry/scalar.ts';
import { locate, poseAt, valueAt } from '../track/locate.ts';
import {
  ACROSS_PIT_M,
  beyondEdge,
  boxAt,
  pastEntry,
  pavedWidth,
  pitLaneOf,
  pitOffset,
  wayThrough,
  type PitLane,
} from '../track/pit-lane.ts';
import type { Track } from '../track/track.ts';
import { speedAlong, speedOf, TICK_RATE, TICK_S, type Car } from './car.ts';

export const STOP_TICKS = 1.5 * TICK_RATE;

const LIMIT = { leastMs: 7, ofTopSpeed: 0.28 };
/** The lane drives every car alike, whatever its tyres and the weather. */
const RATES_MS2 = { toLimit: 26, toBox: 18, away: 12 };
/** A car turns into its box and out of it over the length of this many boxes. */
const TURN_BOXES = 1.8;
/** On its way in, a car moves to its path by this much of the lane's width over the length of the mouth. */
const EASING_SHARE = 0.5;
/** After that, only a car that came in late is not on its path already. */
const STEEPEST_SHARE = 2;
/** Per second, of the turn that is left. */
const TURNING_RATE = 14;
const ENTERING_MS = 1;
const CREEP_MS = 1;

/** Lower for a slower car, so that a stop costs every kind about the same. */
export function pitLimit(model: CarModel): number {
  return LIMIT.leastMs + LIMIT.ofTopSpeed * speedCeiling(model);
}

/** Whether a wheel at this offset is on the pit lane's paving. Only a car with a box has a lane. */
export function isOnPitPaving(car: Readonly<Car>, track: Track, offsetM: number): boolean {
  if (car.pitBox === 0) return false;
  const lane = pitLaneOf(track);
  const beyondM = beyondEdge(lane, track, { distanceM: car.distanceM, offsetM });
  return beyondM > 0 && beyondM < pavedWidth(lane, pastEntry(lane, track, car.distanceM));
}

/** A car that strays on to the lane beyond its mouth is held back as on the verge, or the lane would be a wider road. */
export function isStrayingInPit(car: Readonly<Car>, track: Track): boolean {
  const lane = pitLaneOf(track);
  return pastEntry(lane, track, car.distanceM) > lane.mouthM;
}

/** Takes over a car that has driven into the lane's mouth. */
export function catchAtPitEntry(car: Car, track: Track): void {
  if (car.pitBox === 0) return;
  const lane = pitLaneOf(track);
  const pastM = pastEntry(lane, track, car.distanceM);
  if (pastM < 0 || pastM > lane.mouthM) return;
  if (beyondEdge(lane, track, car) < ACROSS_PIT_M.near || speedAlong(car, track) < ENTERING_MS) return;
  car.pitStage = 'entering';
  car.ghost = true;
}

/** A tick in the lane, which ignores the driver: to the box, a wait, and out on to the road. */
export function driveThroughPit(car: Car, track: Track): void {
  const lane = pitLaneOf(track);
  const pastM = pastEntry(lane, track, car.distanceM);
  Object.assign(car, { yawRate: 0, wheel: 0, steerRad: 0, slide: 0, driftRad: 0, impactMs: 0, ground: 'road' });
  if (car.pitStage === 'stopped') {
    if (--car.pitTicks <= 0) car.pitStage = 'leaving';
    return setPedals(car, 0, 1);
  }
  const toBoxM = boxAt(lane, car.pitBox) - pastM;
  const wasMs = speedOf(car);
  const speedMs = nextSpeed(car, track, wasMs, toBoxM);
  setPedals(car, speedMs > wasMs ? 1 : speedMs === wasMs ? 0.4 : 0, speedMs < wasMs - 0.1 ? 1 : 0);
  // On the inside of a bend a metre of lane is more than one of the lap, and that gain is not given.
  const stretch = Math.max(1, 1 - valueAt(track, track.curvature, car.distanceM) * car.offsetM);
  const movedM = (speedMs * TICK_S) / stretch;
  const hasArrived = car.pitStage === 'entering' && movedM >= toBoxM;
  moveAlong(car, track, lane, pastM, hasArrived ? Math.max(0, toBoxM) : movedM, hasArrived ? 0 : speedMs);
  if (hasArrived) {
    car.pitStage = 'stopped';
    car.pitTicks = STOP_TICKS;
  } else if (pastM + movedM >= lane.lengthM) {
    car.pitStage = '';
  }
}

function nextSpeed(car: Car, track: Track, speedMs: number, toBoxM: number): number {
  // Never quicker than the road beside it, so that a car rejoins at a speed that it can hold.
  const limitMs = Math.min(pitLimit(car.model), 0.8 * valueAt(track, track.speedMs, car.distanceM + speedMs));
  const limitedMs = clamp(limitMs, speedMs - RATES_MS2.toLimit * TICK_S, speedMs + RATES_MS2.away * TICK_S);
  if (car.pitStage === 'leaving') return limitedMs;
  const neededMs2 = (speedMs * speedMs) / (2 * Math.max(toBoxM, 0.01));
  // With no threshold to cross, the wire's rounding cannot start the braking a tick early.
  const stoppingMs = Math.max(Math.sqrt(2 * RATES_MS2.toBox * Math.max(0, toBoxM)), speedMs - neededMs2 * TICK_S);
  return Math.max(CREEP_MS, Math.min(limitedMs, stoppingMs));
}

function moveAlong(car: Car, track: Track, lane: PitLane, pastM: number, movedM: number, speedMs: number): void {
  const toM = pastM + movedM;
  const inBox = 1 - smoothstep(0, TURN_BOXES * lane.boxStepM, Math.abs(toM - boxAt(lane, car.pitBox)));
  const wantedM = pitOffset(lane, track, toM, lerp(wayThrough(lane, toM), ACROSS_PIT_M.box, inBox));
  const slope = (ACROSS_PIT_M.far * (toM < lane.mouthM ? EASING_SHARE : STEEPEST_SHARE)) / lane.mouthM;
  const mostM = slope * movedM;
  const asideM = clamp(wantedM - car.offsetM, -mostM, mostM);
  const { x, y, heading } = poseAt(track, wrap(lane.entryM + toM, track.lengthM), car.offsetM + asideM);
  const course = heading + Math.atan2(asideM, Math.max(movedM, 1e-3));
  car.x = x;
  car.y = y;
  car.vx = speedMs * Math.cos(course);
  car.vy = speedMs * Math.sin(course);
  car.heading += wrapAngle(course - car.heading) * TURNING_RATE * TICK_S;
  locate(track, x, y, car);
}

/** For the lamps and the engine's note. */
function setPedals({ controls }: Car, throttle: number, brake: number): void {
  Object.assign(controls, { throttle, brake, handbrake: false });
}
