import type { Surroundings } from '../bots/driver.ts';
import { rangeFinderOf } from '../bots/range-finder.ts';
import { clamp, gapRound } from '../geometry/scalar.ts';
import { distance } from '../geometry/vector.ts';
import type { Car } from '../physics/car.ts';
import { tractionOf } from '../physics/compounds.ts';
import { FAIR, wetnessOn } from '../physics/conditions.ts';
import { frictionOf } from '../physics/grip.ts';
import { groundUnderCar, NEIGHBOUR_M } from '../physics/step.ts';
import { sampleAt, valueAt } from '../track/locate.ts';
import { surfacesAt } from '../track/paving.ts';
import type { Track } from '../track/track.ts';

// Trained networks depend on the order and scale of these numbers, so neither may ever change.

/** From right to left. */
const FAN = [-90, -45, -20, -7, 0, 7, 20, 45, 90]
  .map((degrees) => (degrees * Math.PI) / 180)
  .map((angleRad) => ({ forward: Math.cos(angleRad), left: Math.sin(angleRad) }));
const ROAD_AHEAD_M = [8, 16, 28, 44, 64, 90, 120, 160];
const RIVALS_SENSED = 3;
const NUMBERS_PER_RIVAL = 5;
const NUMBERS_FOR_CAR = 6;
/** What reads as 1. */
const FULL = { rangeM: 100, speedMs: 80, slideMs: 20, yawRate: 4, halfWidths: 2, gripMs2: 25, rivalM: 45, rivalMs: 40 };
/** Five decimals are finer than a room's state, and short as text. */
const STEPS_PER_UNIT = 1e5;

export const OBSERVATION_SIZE =
  FAN.length + NUMBERS_FOR_CAR + 2 * ROAD_AHEAD_M.length + RIVALS_SENSED * NUMBERS_PER_RIVAL;

/** Before rounding. Kept between calls, as is the blank that each observation is copied from, since this is hot. */
const readings = new Float64Array(OBSERVATION_SIZE);
const BLANK = Array.from(readings, () => NaN);

/** What a car senses, as numbers from -1 to 1: the road's edges, its own motion, the road ahead and its rivals. */
export function observe(car: Readonly<Car>, surroundings: Surroundings): number[] {
  const { track } = surroundings;
  const cos = Math.cos(car.heading);
  const sin = Math.sin(car.heading);
  let next = 0;

  const rangeM = rangeFinderOf(track, car, FULL.rangeM);
  for (const { forward, left } of FAN) {
    readings[next++] = rangeM(forward * cos - left * sin, forward * sin + left * cos) / FULL.rangeM;
  }

  readings[next++] = (car.vx * cos + car.vy * sin) / FULL.speedMs;
  readings[next++] = (car.vy * cos - car.vx * sin) / FULL.slideMs;
  readings[next++] = car.yawRate / FULL.yawRate;
  readings[next++] = car.wheel;
  readings[next++] = halfWidthsFromMiddle(car, track) / FULL.halfWidths;
  readings[next++] = gripMs2(car, surroundings) / FULL.gripMs2;

  for (const aheadM of ROAD_AHEAD_M) {
    const x = (valueAt(track, track.x, car.distanceM + aheadM) - car.x) / aheadM;
    const y = (valueAt(track, track.y, car.distanceM + aheadM) - car.y) / aheadM;
    next = putForwardAndLeft(next, x, y, cos, sin);
  }

  for (const rival of nearestRivals(car, surroundings)) {
    readings[next++] = 1 - distance(car, rival) / FULL.rivalM;
    next = putForwardAndLeft(next, (rival.x - car.x) / FULL.rivalM, (rival.y - car.y) / FULL.rivalM, cos, sin);
    next = putForwardAndLeft(next, (rival.vx - car.vx) / FULL.rivalMs, (rival.vy - car.vy) / FULL.rivalMs, cos, sin);
  }

  const observation = BLANK.slice();
  for (let i = 0; i < OBSERVATION_SIZE; i++) {
    observation[i] = i < next ? Math.floor(clamp(readings[i], -1, 1) * STEPS_PER_UNIT + 0.5) / STEPS_PER_UNIT : 0;
  }
  return observation;
}

/** Puts a vector as the car sees it at `index`, and gives the index after it. */
function putForwardAndLeft(index: number, x: number, y: number, cos: number, sin: number): number {
  readings[index] = x * cos + y * sin;
  readings[index + 1] = y * cos - x * sin;
  return index + 2;
}

/** 1 on the road's left edge, and -1 on its right. */
function halfWidthsFromMiddle(car: Readonly<Car>, track: Track): number {
  const sample = sampleAt(track, car.distanceM);
  const leftM = track.left.edgeM[sample];
  const rightM = track.right.edgeM[sample];
  return (2 * car.offsetM - leftM + rightM) / (leftM + rightM);
}

/** Worked out afresh, since a car on the grid or from a room's state does not yet know its ground or its wetness. */
function gripMs2(car: Readonly<Car>, { track, conditions = FAIR, timeS }: Surroundings): number {
  const wetness = wetnessOn(conditions, track, car, timeS);
  const friction = frictionOf(car.model, surfacesAt(track, car.distanceM), groundUnderCar(car, track), wetness);
  return car.model.gripMs2 * friction * tractionOf(car.tyres, car.tread, wetness);
}

/** Only those that it could hit: no ghosts, and none on another stretch or a bridge's other level. */
function nearestRivals(car: Readonly<Car>, { track, cars }: Surroundings): Car[] {
  if (cars.length === 1) return [];
  const isSensed = (other: Car): boolean =>
    other !== car &&
    !other.ghost &&
    gapRound(car.distanceM, other.distanceM, track.lengthM) < NEIGHBOUR_M &&
    distance(car, other) < FULL.rivalM;
  return cars
    .filter(isSensed)
    .sort((a, b) => distance(car, a) - distance(car, b))
    .slice(0, RIVALS_SENSED);
}
