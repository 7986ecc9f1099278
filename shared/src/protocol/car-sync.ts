import { wrapAngle } from '../geometry/scalar.ts';
import type { Car } from '../physics/car.ts';
import { copyItemState } from '../physics/items.ts';
import { locate } from '../track/locate.ts';
import type { Track } from '../track/track.ts';
import type { CarState } from './state.ts';

/** Coarse, so that the field seldom changes; fine enough never to start the search on another stretch. */
const NEAR_STEP_M = 8;

export function writeCar(car: Car, state: CarState): void {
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
  state.ghost = car.ghost;
  state.damageS = car.damageS;
  state.wear = car.wear;
  state.shuntedS = car.shuntedS;
  state.speedLimitMs = car.speedLimitMs;
  state.driftRad = car.driftRad;
  state.tyres = car.tyres;
  state.tread = car.tread;
  state.pitBox = car.pitBox;
  state.pitStage = car.pitStage;
  state.pitTicks = car.pitTicks;
  copyItemState(car, state);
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
  car.ghost = state.ghost;
  car.damageS = state.damageS;
  car.wear = state.wear;
  car.shuntedS = state.shuntedS;
  car.speedLimitMs = state.speedLimitMs;
  car.driftRad = state.driftRad;
  car.tyres = state.tyres;
  car.tread = state.tread;
  car.pitBox = state.pitBox;
  car.pitStage = state.pitStage;
  car.pitTicks = state.pitTicks;
  copyItemState(state, car);
  car.distanceM = state.nearM;
  locate(track, car.x, car.y, car);
}
