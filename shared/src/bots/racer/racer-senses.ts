import { DEFAULT_CAR } from '../../cars/builtin-cars.ts';
import { shortestWay } from '../../geometry/scalar.ts';
import { speedOf, type Car } from '../../physics/car.ts';
import { frictionOf } from '../../physics/grip.ts';
import { sampleAt } from '../../track/locate.ts';
import { surfacesAt } from '../../track/paving.ts';
import type { Track } from '../../track/track.ts';
import type { Surroundings } from '../driver.ts';

/** Another car, as a bot's sensors report it. */
export interface SensedCar {
  readonly car: Readonly<Car>;
  /** Between the two cars' centres, along the road; negative behind. */
  readonly aheadM: number;
  /** Its speed along the road. */
  readonly speedMs: number;
}

/** A car slower than this is an obstacle to get round, not a rival to follow. */
export const PARKED_MS = 3;

const LEAST_RANGE_M = 25;
/** Far enough ahead to stop for a parked car, with this much braking. */
const STOPPING_MS2 = 9;
const REAR_RANGE_M = 30;
/** Added to the stopping distance, as time at the closing speed. */
const REACTION_S = 1;

/** The cars that matter to a bot. The range follows the road, so it reaches round corners but not across a bridge. */
export function senseCars(car: Readonly<Car>, { track, cars }: Pick<Surroundings, 'track' | 'cars'>): SensedCar[] {
  const sensed: SensedCar[] = [];
  if (car.ghost) return sensed;
  const ownMs = speedOf(car);
  const brakingMs2 = STOPPING_MS2 * brakingShare(car, track);
  for (const other of cars) {
    if (other === car || other.ghost) continue;
    const aheadM = shortestWay(other.distanceM - car.distanceM, track.lengthM);
    if (aheadM < -REAR_RANGE_M || aheadM > LEAST_RANGE_M + ownMs * (REACTION_S + ownMs / (2 * brakingMs2))) continue;
    const speedMs = speedAlongRoad(other, track);
    const closingMs = Math.max(0, ownMs - speedMs);
    if (aheadM > LEAST_RANGE_M + closingMs * (REACTION_S + ownMs / (2 * brakingMs2))) continue;
    sensed.push({ car: other, aheadM: metresAhead(car, other, track), speedMs });
  }
  return sensed;
}

/** How well a car stops here, against the default car on dry asphalt, which a bot's margins are given for. */
export function brakingShare(car: Readonly<Car>, track: Track): number {
  const friction = car.traction * frictionOf(car.model, surfacesAt(track, car.distanceM), 'road', car.wetness);
  return Math.min(car.model.brakeMs2 / DEFAULT_CAR.brakeMs2, (friction * car.model.gripMs2) / DEFAULT_CAR.gripMs2);
}

/** How far to the side of a car, centre to centre, another would touch it in passing on this heading. */
export function touchingDistance(car: Readonly<Car>, heading: number): number {
  const across = Math.abs(Math.sin(car.heading - heading));
  return (car.model.widthM * (1 + Math.sqrt(1 - across * across)) + car.model.lengthM * across) / 2;
}

/** The inside of a corner is shorter than its centre line. */
export function metresAhead(car: Readonly<Car>, other: Readonly<Car>, track: Track): number {
  const alongM = shortestWay(other.distanceM - car.distanceM, track.lengthM);
  const bend = track.smoothCurvature[sampleAt(track, car.distanceM + alongM / 2)];
  return alongM * Math.max(0.3, 1 - (bend * (car.offsetM + other.offsetM)) / 2);
}

/** All of a car's speed while it is racing, whose line crosses the road at an angle; less once it has spun. */
export function speedAlongRoad(car: Readonly<Car>, track: Track): number {
  const sample = sampleAt(track, car.distanceM);
  return Math.min(speedOf(car), 1.3 * (car.vx * track.tangentX[sample] + car.vy * track.tangentY[sample]));
}
