import { clamp } from '../../geometry/scalar.ts';
import type { Vector } from '../../geometry/vector.ts';
import { speedOf, type Car } from '../../physics/car.ts';
import { steeringLock } from '../../physics/performance.ts';
import type { Driver } from '../driver.ts';
import type { SensorRay } from './sensors.ts';

/** A simple driver that proves a track, and shows what it goes by. */
export interface ValidationDriver extends Driver {
  readonly waypoints: readonly Vector[];
  /** The point being steered at. */
  readonly target: Readonly<Vector>;
  readonly rays: readonly Readonly<SensorRay>[];
}

/** Neither bot brakes below this, so that it creeps round the tightest hairpin and never stops or reverses. */
export const CRAWL_MS = 5;

const LEAST_LOOK_AHEAD_M = 4.5;
const LOOK_AHEAD_S = 0.4;
/** Extra steering for each unit of curvature that the car is short of, which makes up for understeer. */
const YAW_FEEDBACK = 1.5;

export function lookAheadM(speedMs: number): number {
  return LEAST_LOOK_AHEAD_M + LOOK_AHEAD_S * speedMs;
}

/** The curvature of the arc that leaves along the car's heading and passes through the target. */
export function arcTo(car: Readonly<Car>, target: Readonly<Vector>): number {
  const dx = target.x - car.x;
  const dy = target.y - car.y;
  return (2 * (dy * Math.cos(car.heading) - dx * Math.sin(car.heading))) / Math.max(1, dx * dx + dy * dy);
}

export function steerAlong(car: Readonly<Car>, curvature: number, friction: number): number {
  const speedMs = speedOf(car);
  const shortfall = curvature - car.yawRate / Math.max(speedMs, CRAWL_MS);
  return clamp(
    (car.model.wheelbaseM * (curvature + YAW_FEEDBACK * shortfall)) / steeringLock(car.model, speedMs, friction),
    -1,
    1,
  );
}
