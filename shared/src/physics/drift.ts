import type { CarModel } from '../cars/car-model.ts';
import { clamp, smoothstep } from '../geometry/scalar.ts';
import { speedOf, TICK_S, type Car } from './car.ts';

export const FULL_DRIFT_RAD = 0.5;

/** Ground is firm above the first friction, and as loose as it gets below the second. */
const LOOSE = { from: 0.96, full: 0.74 };
/** Without the handbrake, the wheel alone swings the tail this share of the way. */
const STEERED_SHARE = 0.35;
/** How far the wheel is over as the tail starts to swing and when it is right out, without and with the handbrake. */
const WHEEL = { steered: { from: 0.7, full: 1 }, pulled: { from: 0.05, full: 0.45 } };
const FROM_MS = { least: 6, full: 13 };
/** Per second, of the swing that is left. */
const SWING_RATE = 5;
/** The wheel alone swings the tail out more slowly, or taps on a key would wag the car and hide where it is going. */
const STEERED_SWING_RATE = 1.5;

/** From 0 on dry asphalt to 1 on gravel. Snow and rain lie between. */
export function looseness(friction: number): number {
  return clamp((LOOSE.from - friction) / (LOOSE.from - LOOSE.full), 0, 1);
}

/** The share of grip that a full drift adds, by digging in. */
export function driftGain(model: CarModel, friction: number): number {
  return model.drift === 0 ? 0 : model.drift * looseness(friction);
}

/** From 0 to 1. */
export function driftShare({ driftRad }: Pick<Car, 'driftRad'>): number {
  return Math.abs(driftRad) / FULL_DRIFT_RAD;
}

/** Turns a drifting car's body into the corner. Its tyres' course is left alone, so a key steers a drift as it does a grip. */
export function swingTail(car: Car): void {
  const { handbrake } = car.controls;
  const { from, full } = handbrake ? WHEEL.pulled : WHEEL.steered;
  const share = (handbrake ? 1 : STEERED_SHARE) * smoothstep(from, full, Math.abs(car.wheel));
  const wantedRad =
    Math.sign(car.wheel) * FULL_DRIFT_RAD * share * smoothstep(FROM_MS.least, FROM_MS.full, speedOf(car));
  const isSteeredOut = !handbrake && Math.abs(wantedRad) > Math.abs(car.driftRad);
  const swingRad = (wantedRad - car.driftRad) * (isSteeredOut ? STEERED_SWING_RATE : SWING_RATE) * TICK_S;
  car.driftRad += swingRad;
  car.heading += swingRad;
}
