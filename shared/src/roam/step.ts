import { gapRound } from '../geometry/scalar.ts';
import { holdWithinBarriers } from '../physics/barriers.ts';
import type { Car } from '../physics/car.ts';
import { NEIGHBOUR_M, rollCar, touch, wheelOffset } from '../physics/step.ts';
import { locate } from '../track/locate.ts';
import { surfacesAt } from '../track/paving.ts';
import type { Track } from '../track/track.ts';
import { groundUnder, isOnTrack, isPenned, relocate, type Grounds } from './grounds.ts';

/** Advances every car a tick in free roam: the race's tyres and contact, among solids and open gates. */
export function stepRoam(cars: readonly Car[], grounds: Grounds): void {
  const { track, solids } = grounds;
  const { surfaces } = track;
  const starts = cars.map((car) => ({ x: car.x, y: car.y, heading: car.heading, isPenned: isPenned(grounds, car) }));
  for (const car of cars) {
    const [left, right] = [wheelOffset(car), -wheelOffset(car)].map((leftM) => groundUnder(grounds, car, leftM));
    rollCar(car, isOnTrack(track, car) ? surfacesAt(track, car.distanceM) : surfaces, left, right);
    locate(track, car.x, car.y, car);
  }
  cars.forEach((car, i) => {
    for (let j = i + 1; j < cars.length; j++) if (canMeet(car, cars[j], track)) touch(car, cars[j], track);
  });
  // Last, so that no other car can push one through a wall.
  cars.forEach((car, i) => {
    if (starts[i].isPenned) {
      holdWithinBarriers(car, track);
    } else {
      solids.sweep(car, starts[i], surfaces.barrier.friction);
      relocate(grounds, car);
    }
    car.ground = groundUnder(grounds, car, 0);
  });
}

function canMeet(a: Car, b: Car, track: Track): boolean {
  if (a.ghost || b.ghost) return false;
  const isFarRound = gapRound(a.distanceM, b.distanceM, track.lengthM) > NEIGHBOUR_M;
  return !(isFarRound && isOnTrack(track, a) && isOnTrack(track, b));
}
