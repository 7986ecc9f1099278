import { lerp, shortestWay } from '../geometry/scalar.ts';
import { magnitude } from '../geometry/vector.ts';
import { groundAt, locate } from '../track/locate.ts';
import { surfacesAt } from '../track/paving.ts';
import { isLoose, type Ground, type Surfaces } from '../track/surfaces.ts';
import type { Track } from '../track/track.ts';
import { holdWithinBarriers } from './barriers.ts';
import { speedOf, TICK_S, type Car } from './car.ts';
import { tractionOf } from './compounds.ts';
import { FAIR, wetnessOn, type Conditions } from './conditions.ts';
import { pushApart } from './contact.ts';
import { damageByBarrier, damageByContact, recoverFromDamage } from './damage.ts';
import { frictionOf, rollingResistanceOf } from './grip.ts';
import { applyItems } from './items.ts';
import { catchAtPitEntry, driveThroughPit, isOnPitPaving, isStrayingInPit } from './pit-stop.ts';
import { applyTyres } from './tyres.ts';

/** Cars further apart along the lap than this never meet, which also keeps a bridge's two levels apart. */
export const NEIGHBOUR_M = 45;
/** With one side off the road, that side counts for this much, or the verge would only be a wider road. */
const LOOSE_SHARE = 0.85;
const WAKE_LENGTH_M = 40;
const WAKE_HALF_WIDTH_M = 2.4;
const WAKE_FROM_MS = 20;

/** The one simulation: advances every car a tick by its own `controls`. `timeS` is the race's, before the tick. */
export function stepCars(cars: readonly Car[], track: Track, conditions: Conditions = FAIR, timeS = 0): void {
  for (const car of cars) {
    car.draft = 0;
    car.wetness = wetnessOn(conditions, track, car, timeS);
    car.traction = tractionOf(car.tyres, car.tread, car.wetness);
  }
  forNeighbours(cars, track, shareSlipstream);
  for (const car of cars) moveCar(car, track);
  forNeighbours(cars, track, collide);
  for (const car of cars) {
    if (car.pitStage) continue;
    const speedMs = speedOf(car);
    damageByBarrier(car, speedMs, holdWithinBarriers(car, track));
    catchAtPitEntry(car, track);
  }
}

/** From a car's middle to each side's tyres. */
export function wheelOffset({ model }: Pick<Car, 'model'>): number {
  return 0.4 * model.widthM;
}

function moveCar(car: Car, track: Track): void {
  recoverFromDamage(car);
  if (car.pitStage) return driveThroughPit(car, track);
  applyItems(car, TICK_S);
  const left = groundUnderWheel(car, track, car.offsetM + wheelOffset(car));
  const right = groundUnderWheel(car, track, car.offsetM - wheelOffset(car));
  rollCar(car, surfacesAt(track, car.distanceM), left, right);
  locate(track, car.x, car.y, car);
  car.ground = groundUnderCar(car, track);
}

export function groundUnderCar(car: Readonly<Car>, track: Track): Ground {
  const ground = groundAt(track, car.distanceM, car.offsetM);
  return ground !== 'road' && isOnPitPaving(car, track, car.offsetM) ? 'road' : ground;
}

function groundUnderWheel(car: Car, track: Track, offsetM: number): Ground {
  const ground = groundAt(track, car.distanceM, offsetM);
  return ground !== 'road' && isOnPitPaving(car, track, offsetM) && !isStrayingInPit(car, track) ? 'road' : ground;
}

/** Moves a car a tick on the ground under its left and right wheels, whatever is in its way. */
export function rollCar(car: Car, surfaces: Surfaces, left: Ground, right: Ground): void {
  const share = isLoose(left) === isLoose(right) ? 0.5 : isLoose(right) ? LOOSE_SHARE : 1 - LOOSE_SHARE;
  const { model, wetness } = car;
  applyTyres(
    car,
    lerp(frictionOf(model, surfaces, left, wetness), frictionOf(model, surfaces, right, wetness), share),
    lerp(
      rollingResistanceOf(model, surfaces, left, wetness),
      rollingResistanceOf(model, surfaces, right, wetness),
      share,
    ),
  );
  car.x += car.vx * TICK_S;
  car.y += car.vy * TICK_S;
  car.heading += car.yawRate * TICK_S;
  car.impactMs = 0;
}

function forNeighbours(cars: readonly Car[], track: Track, visit: (a: Car, b: Car, track: Track) => void): void {
  const wrappedM = track.lengthM - NEIGHBOUR_M;
  for (let i = 0; i < cars.length; i++) {
    if (cars[i].ghost) continue;
    for (let j = i + 1; j < cars.length; j++) {
      const apartM = Math.abs(cars[i].distanceM - cars[j].distanceM);
      if ((apartM < NEIGHBOUR_M || apartM > wrappedM) && !cars[j].ghost) visit(cars[i], cars[j], track);
    }
  }
}

function shareSlipstream(a: Car, b: Car, track: Track): void {
  const isAhead = shortestWay(a.distanceM - b.distanceM, track.lengthM) > 0;
  const leader = isAhead ? a : b;
  const follower = isAhead ? b : a;
  const speedMs = speedOf(leader);
  if (speedMs < WAKE_FROM_MS) return;
  const dx = leader.x - follower.x;
  const dy = leader.y - follower.y;
  const behindM = (dx * leader.vx + dy * leader.vy) / speedMs;
  const asideM = Math.abs(dx * leader.vy - dy * leader.vx) / speedMs;
  if (behindM < leader.model.lengthM / 2 || behindM > WAKE_LENGTH_M || asideM > WAKE_HALF_WIDTH_M) return;
  const depth = (1 - behindM / WAKE_LENGTH_M) * Math.min(1, 2 * (1 - asideM / WAKE_HALF_WIDTH_M));
  follower.draft = Math.max(follower.draft, depth);
}

/** Head-on, cars can overlap by more than their width in one tick, and would then be parted sideways. */
function pushApartMidTick(a: Car, b: Car): boolean {
  if (magnitude(a.vx - b.vx, a.vy - b.vy) * TICK_S < a.model.widthM / 2) return false;
  const slide = (seconds: number): void => {
    for (const car of [a, b]) {
      car.x += car.vx * seconds;
      car.y += car.vy * seconds;
    }
  };
  slide(-TICK_S / 2);
  if (pushApart(a, b)) return true;
  slide(TICK_S / 2);
  return false;
}

function collide(a: Car, b: Car, track: Track): void {
  const { vx: aX, vy: aY } = a;
  const { vx: bX, vy: bY } = b;
  if (touch(a, b, track)) damageByContact(a, { vx: aX, vy: aY }, b, { vx: bX, vy: bY }, track);
}

/** Parts two cars if they overlap, and says whether they did. It does no damage. */
export function touch(a: Car, b: Car, track: Track): boolean {
  const isNear = (a.x - b.x) ** 2 + (a.y - b.y) ** 2 <= a.model.lengthM ** 2 + a.model.widthM ** 2;
  if (!isNear || !(pushApartMidTick(a, b) || pushApart(a, b))) return false;
  locate(track, a.x, a.y, a);
  locate(track, b.x, b.y, b);
  return true;
}
