import { lerp, shortestWay } from '../geometry/scalar.ts';
import { magnitude } from '../geometry/vector.ts';
import { groundAt, locate } from '../track/locate.ts';
import { isLoose, type Ground, type Surfaces } from '../track/surfaces.ts';
import type { Track } from '../track/track.ts';
import { holdWithinBarriers } from './barriers.ts';
import { CAR_LENGTH_M, CAR_WIDTH_M, speedOf, TICK_S, type Car } from './car.ts';
import { pushApart } from './contact.ts';
import { damageByBarrier, damageByContact, recoverFromDamage } from './damage.ts';
import { applyTyres } from './tyres.ts';

/** Cars further apart along the lap than this never meet, which also keeps a bridge's two levels apart. */
export const NEIGHBOUR_M = 45;
const TOUCHING_M2 = CAR_LENGTH_M ** 2 + CAR_WIDTH_M ** 2;
export const WHEEL_OFFSET_M = 0.8;
/** With one side off the road, that side counts for this much, or the verge would only be a wider road. */
const LOOSE_SHARE = 0.85;
const WAKE_LENGTH_M = 40;
const WAKE_HALF_WIDTH_M = 2.4;
const WAKE_FROM_MS = 20;

/** The one simulation: advances every car a tick by its own `controls`. */
export function stepCars(cars: readonly Car[], track: Track): void {
  for (const car of cars) car.draft = 0;
  forNeighbours(cars, track, shareSlipstream);
  for (const car of cars) moveCar(car, track);
  forNeighbours(cars, track, collide);
  for (const car of cars) {
    const speedMs = speedOf(car);
    damageByBarrier(car, speedMs, holdWithinBarriers(car, track));
  }
}

function moveCar(car: Car, track: Track): void {
  const left = groundAt(track, car.distanceM, car.offsetM + WHEEL_OFFSET_M);
  const right = groundAt(track, car.distanceM, car.offsetM - WHEEL_OFFSET_M);
  recoverFromDamage(car);
  rollCar(car, track.surfaces, left, right);
  locate(track, car.x, car.y, car);
  car.ground = groundAt(track, car.distanceM, car.offsetM);
}

/** Moves a car a tick on the ground under its left and right wheels, whatever is in its way. */
export function rollCar(car: Car, surfaces: Surfaces, left: Ground, right: Ground): void {
  const share = isLoose(left) === isLoose(right) ? 0.5 : isLoose(right) ? LOOSE_SHARE : 1 - LOOSE_SHARE;
  applyTyres(
    car,
    lerp(surfaces[left].friction, surfaces[right].friction, share),
    lerp(surfaces[left].rollingResistance, surfaces[right].rollingResistance, share),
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
  if (behindM < CAR_LENGTH_M / 2 || behindM > WAKE_LENGTH_M || asideM > WAKE_HALF_WIDTH_M) return;
  const depth = (1 - behindM / WAKE_LENGTH_M) * Math.min(1, 2 * (1 - asideM / WAKE_HALF_WIDTH_M));
  follower.draft = Math.max(follower.draft, depth);
}

/** Head-on, cars can overlap by more than their width in one tick, and would then be parted sideways. */
function pushApartMidTick(a: Car, b: Car): boolean {
  if (magnitude(a.vx - b.vx, a.vy - b.vy) * TICK_S < CAR_WIDTH_M / 2) return false;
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
  if ((a.x - b.x) ** 2 + (a.y - b.y) ** 2 > TOUCHING_M2 || !(pushApartMidTick(a, b) || pushApart(a, b))) return false;
  locate(track, a.x, a.y, a);
  locate(track, b.x, b.y, b);
  return true;
}
