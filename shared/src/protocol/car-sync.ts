import { wrapAngle } from '../geometry/scalar.ts';
import type { Car } from '../physics/car.ts';
import { copyItemState, type ItemState } from '../physics/items.ts';
import { locate } from '../track/locate.ts';
import type { Track } from '../track/track.ts';
import type { CarState } from './state.ts';

/** Coarse, so that the field seldom changes; fine enough never to start the search on another stretch. */
const NEAR_STEP_M = 8;

/** The parts of a car that seldom change. */
export type Condition = Pick<
  Car,
  'ghost' | 'damageS' | 'wear' | 'shuntedS' | 'speedLimitMs' | 'tyres' | 'tread' | 'pitBox' | 'pitStage' | 'pitTicks'
> &
  ItemState;

export function writeCar(car: Car, state: CarState): void {
  writeMotion(car, state);
  copyCondition(car, state);
}

export function writeMotion(car: Car, state: CarState): void {
  state.x = car.x;
  state.y = car.y;
  state.heading = car.heading;
  state.vx = car.vx;
  state.vy = car.vy;
  state.yawRate = car.yawRate;
  state.wheel = car.wheel;
  state.throttle = car.controls.throttle;
  state.brake = car.controls.brake;
  state.handbrake = car.controls.handbrake;
  state.driftRad = car.driftRad;
  state.nearM = Math.round(car.distanceM / NEAR_STEP_M) * NEAR_STEP_M;
}

/** Sets a car to its synced state, with its driver taken to hold the wheel and pedals where they are. */
export function readCar(state: CarState, car: Car, track: Track): void {
  car.x = state.x;
  car.y = state.y;
  // Keeping the heading continuous lets it be smoothed like any other number.
  car.heading += wrapAngle(state.heading - car.heading);
  car.vx = state.vx;
  car.vy = state.vy;
  car.yawRate = state.yawRate;
  car.wheel = state.wheel;
  car.controls.steer = state.wheel;
  car.controls.throttle = state.throttle;
  car.controls.brake = state.brake;
  car.controls.handbrake = state.handbrake;
  car.driftRad = state.driftRad;
  copyCondition(state, car);
  car.distanceM = state.nearM;
  locate(track, car.x, car.y, car);
}

export function copyCondition(from: Condition, to: Condition): void {
  to.ghost = from.ghost;
  to.damageS = from.damageS;
  to.wear = from.wear;
  to.shuntedS = from.shuntedS;
  to.speedLimitMs = from.speedLimitMs;
  to.tyres = from.tyres;
  to.tread = from.tread;
  to.pitBox = from.pitBox;
  to.pitStage = from.pitStage;
  to.pitTicks = from.pitTicks;
  copyItemState(from, to);
}

export function isSameCondition(a: Condition, b: Condition): boolean {
  return (
    a.ghost === b.ghost &&
    a.damageS === b.damageS &&
    a.wear === b.wear &&
    a.shuntedS === b.shuntedS &&
    a.speedLimitMs === b.speedLimitMs &&
    a.tyres === b.tyres &&
    a.tread === b.tread &&
    a.pitBox === b.pitBox &&
    a.pitStage === b.pitStage &&
    a.pitTicks === b.pitTicks &&
    a.item === b.item &&
    a.boostTicks === b.boostTicks &&
    a.shieldTicks === b.shieldTicks &&
    a.hitTicks === b.hitTicks
  );
}
