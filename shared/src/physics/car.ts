import { DEFAULT_CAR } from '../cars/builtin-cars.ts';
import { airDragPerM, powerPerKg, speedCeiling, type CarModel } from '../cars/car-model.ts';
import { wrap } from '../geometry/scalar.ts';
import { magnitude, type Pose } from '../geometry/vector.ts';
import { poseAt, sampleAt, valueAt, type Place } from '../track/locate.ts';
import { frictionShareAt } from '../track/paving.ts';
import type { Ground } from '../track/surfaces.ts';
import type { Track } from '../track/track.ts';
import { NEW_TREAD, type Tyres } from './compounds.ts';
import { neutralControls, type Controls } from './controls.ts';
import type { ItemState } from './items.ts';

export const TICK_RATE = 60;
export const TICK_S = 1 / TICK_RATE;

/** The most that a byte on the wire holds, and far above any car's speed. */
export const NO_SPEED_LIMIT = 255;

/** How far through a pit stop a car is; empty while its driver has it. */
export type PitStage = '' | 'entering' | 'stopped' | 'leaving';

export interface Car extends Pose, Place, ItemState {
  readonly model: CarModel;
  vx: number;
  vy: number;
  yawRate: number;
  /** The steering wheel, from -1 to 1. It follows `controls.steer` at a limited rate. */
  wheel: number;
  /** What the driver is doing; set them before a step. */
  readonly controls: Controls;
  /** Passes through other cars, as after a reset or the finish. */
  ghost: boolean;
  /** What hard knocks have left, as the seconds that it takes to wear off. Much of it makes the engine stumble. */
  damageS: number;
  /** From 0 to 1: how much the engine has stumbled in the last minute, which makes the next crash worse. */
  wear: number;
  /** Seconds left in which it takes no damage, as another car has run into it. */
  shuntedS: number;
  /** The race's rules hold it to this speed; `NO_SPEED_LIMIT` when they do not. */
  speedLimitMs: number;
  /** The part of `heading` that is a drift: the body points this far to the left of the tyres' course. */
  driftRad: number;
  tyres: Tyres;
  /** What is left of them, in whole per cent. */
  tread: number;
  /** Its box in the pit lane, from 1; 0 in a race without stops. */
  pitBox: number;
  pitStage: PitStage;
  /** How long it has still to stand in its box. */
  pitTicks: number;
  /** Its crew wants it in at the next chance. */
  isCalledIn: boolean;

  // The step writes the rest afresh each tick, for sound and pictures.
  /** The front wheels' angle to the body. */
  steerRad: number;
  /** How hard the tyres are sliding, from 0 to 1. */
  slide: number;
  /** How deep in another car's slipstream, from 0 to 1. */
  draft: number;
  /** The closing speed of this tick's hardest knock. */
  impactMs: number;
  ground: Ground;
  /** Of that ground, from 0 to 1. */
  wetness: number;
  /** The share of its grip and drive that its tyres leave it there. */
  traction: number;
}

/** A car at rest, facing along the lap. */
export function createCar(track: Track, distanceM = 0, offsetM = 0, model = DEFAULT_CAR): Car {
  const { x, y, heading } = poseAt(track, distanceM, offsetM);
  return {
    model,
    x,
    y,
    heading,
    distanceM: wrap(distanceM, track.lengthM),
    offsetM,
    vx: 0,
    vy: 0,
    yawRate: 0,
    wheel: 0,
    controls: neutralControls(),
    ghost: false,
    damageS: 0,
    wear: 0,
    shuntedS: 0,
    speedLimitMs: NO_SPEED_LIMIT,
    driftRad: 0,
    tyres: '',
    tread: NEW_TREAD,
    pitBox: 0,
    pitStage: '',
    pitTicks: 0,
    isCalledIn: false,
    item: '',
    boostTicks: 0,
    shieldTicks: 0,
    hitTicks: 0,
    steerRad: 0,
    slide: 0,
    draft: 0,
    impactMs: 0,
    ground: 'road',
    wetness: 0,
    traction: 1,
  };
}

export function speedOf(car: Pick<Car, 'vx' | 'vy'>): number {
  return magnitude(car.vx, car.vy);
}

/** Speed in the direction the car faces; negative in reverse. */
export function forwardSpeed(car: Pick<Car, 'vx' | 'vy' | 'heading'>): number {
  return car.vx * Math.cos(car.heading) + car.vy * Math.sin(car.heading);
}

/** Speed in the road's direction; negative against the lap. */
export function speedAlong(car: Pick<Car, 'vx' | 'vy' | 'distanceM'>, track: Track): number {
  const sample = sampleAt(track, car.distanceM);
  return car.vx * track.tangentX[sample] + car.vy * track.tangentY[sample];
}

/** About what this kind of car does down the middle of the dry road here. The race's rules judge a speed by it. */
export function roadSpeed({ model, distanceM }: Pick<Car, 'model' | 'distanceM'>, track: Track): number {
  const forGripMs =
    valueAt(track, track.speedMs, distanceM) *
    Math.sqrt((model.gripMs2 * frictionShareAt(track, distanceM)) / DEFAULT_CAR.gripMs2);
  // The ceiling takes a cube root, and matters only where the air would take all of the power.
  const isReachable = airDragPerM(model) * forGripMs * forGripMs * forGripMs < powerPerKg(model);
  return isReachable ? forGripMs : speedCeiling(model);
}

/** The cosine of the angle between the car and the road: 1 facing along the lap, and -1 facing back. */
export function alignment(car: Pick<Car, 'heading' | 'distanceM'>, track: Track): number {
  const sample = sampleAt(track, car.distanceM);
  return Math.cos(car.heading) * track.tangentX[sample] + Math.sin(car.heading) * track.tangentY[sample];
}
