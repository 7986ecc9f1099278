import type { CarModel } from '../cars/car-model.ts';
import { isLoose, type Ground, type Surface, type Surfaces } from '../track/surfaces.ts';
import type { Car } from './car.ts';
import { driftGain, driftShare } from './drift.ts';

/** The share of its friction that soaked ground loses. Paint and grass lose most, and gravel drains. */
const RAIN_LOSS: Record<Ground, number> = { road: 0.24, kerb: 0.42, terrain: 0.38, runoff: 0.12 };
/** A soaked verge drags this much more. */
const MUD = 0.4;

export function frictionOf(model: CarModel, surfaces: Surfaces, ground: Ground, wetness: number): number {
  return surfaces[ground].friction * (1 - RAIN_LOSS[ground] * wetness) * (isLoose(ground) ? model.looseGrip : 1);
}

export function rollingResistanceOf(model: CarModel, surfaces: Surfaces, ground: Ground, wetness: number): number {
  const { rollingResistance } = surfaces[ground];
  if (!isLoose(ground)) return rollingResistance;
  return rollingResistance * model.looseDrag * (ground === 'terrain' ? 1 + MUD * wetness : 1);
}

export function wetRoad({ road }: Surfaces, wetness: number): Surface {
  return { ...road, friction: road.friction * (1 - RAIN_LOSS.road * wetness) };
}

/** What a car's tyres and its drift make of the ground's friction. */
export function tyreFriction(car: Readonly<Car>, groundFriction: number): number {
  return groundFriction * car.traction * (1 + driftShare(car) * driftGain(car.model, groundFriction));
}

/** The friction that a car has now on a kind of ground, with rain, tyres and drift. */
export function frictionNow(car: Readonly<Car>, surfaces: Surfaces, ground: Ground): number {
  return tyreFriction(car, frictionOf(car.model, surfaces, ground, car.wetness));
}
