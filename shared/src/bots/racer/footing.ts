import type { Car } from '../../physics/car.ts';
import { tractionOf } from '../../physics/compounds.ts';
import { FAIR } from '../../physics/conditions.ts';
import { frictionOf, wetRoad } from '../../physics/grip.ts';
import { brakingLimit, corneringLimit } from '../../physics/performance.ts';
import { lineWetnessAt, wetnessAt } from '../../physics/weather.ts';
import { frictionShareAt } from '../../track/paving.ts';
import type { Surroundings } from '../driver.ts';
import type { RacingLine } from '../racing-line.ts';
import { pacingOn, type Pacing } from './effort.ts';

/** While the road is getting wetter, a bot drives for how it will be by the end of a braking zone. */
const FORESIGHT_S = 2;
/** It works its speeds out again once the road's friction or its tyres' traction has moved by this much. */
const NOTICED = { friction: 0.025, traction: 0.01, tractionInRain: 0.03 };
/** Within this many lanes of the line, a car is on the strip that dries first. */
const DRY_LANES = 0.1;

/** The pacing for the racing line as it is now. It is the same object until rain or wear has made a difference. */
export function keepUpWithGrip(pacing: Pacing, line: RacingLine, car: Readonly<Car>, around: Surroundings): Pacing {
  const wetness = wetnessAhead(around, 0);
  const friction = frictionOf(car.model, around.track.surfaces, 'road', wetness);
  const traction = tractionOf(car.tyres, car.tread, wetness);
  const isChanging = wetness > 0 && wetness < 1;
  const isSameRoad = Math.abs(friction - pacing.road.friction) <= (isChanging ? NOTICED.friction : 0);
  const isSameTyres = Math.abs(traction - pacing.traction) < (isChanging ? NOTICED.tractionInRain : NOTICED.traction);
  if (isSameRoad && isSameTyres) return pacing;
  return pacingOn({ road: wetRoad(around.track.surfaces, wetness), traction }, pacing, line);
}

/** The share of a lane's limiting speeds that the ground under the car, the rain and its tyres leave. */
export function speedShareOn(lane: number, line: RacingLine, car: Readonly<Car>, around: Surroundings): number {
  const { model } = car;
  const wetness = Math.max(car.wetness, wetnessAhead(around, lane));
  const plain = frictionOf(model, around.track.surfaces, car.ground, wetness);
  // The line's speeds allow for the paving, which leaves the verge as it is.
  const share = frictionShareAt(around.track, car.distanceM);
  const [friction, lineFriction] = [car.ground === 'road' ? share * plain : plain, share * line.road.friction];
  if (friction === lineFriction && car.tyres === '') return 1;
  const traction = tractionOf(car.tyres, car.tread, wetness);
  const cornering = (traction * corneringLimit(model, friction)) / corneringLimit(model, lineFriction);
  const braking = brakingLimit(model, traction * friction) / brakingLimit(model, lineFriction);
  return Math.sqrt(Math.min(1, cornering, braking));
}

function wetnessAhead({ conditions = FAIR, timeS }: Surroundings, lane: number): number {
  const { weather } = conditions;
  if (timeS + FORESIGHT_S < weather.rainFromS) return 0;
  if (timeS > weather.rainToS) return (Math.abs(lane) < DRY_LANES ? lineWetnessAt : wetnessAt)(weather, timeS);
  return wetnessAt(weather, Math.min(weather.rainToS, timeS + FORESIGHT_S));
}
