import { headingTo } from '../../shared/src/geometry/polygons.ts';
import { clamp, wrapAngle } from '../../shared/src/geometry/scalar.ts';
import { distance, type Vector } from '../../shared/src/geometry/vector.ts';
import { forwardSpeed, type Car } from '../../shared/src/physics/car.ts';
import { neutralControls, type Controls } from '../../shared/src/physics/controls.ts';
import type { Grounds } from '../../shared/src/roam/grounds.ts';
import { spotsAlong } from '../../shared/src/roam/placing.ts';
import { roadMap, shortestRoute } from '../../shared/src/world/routes.ts';

const LOOK_AHEAD_M = 4;
const LOST_M = 8;

/** Drives the shortest route to a place, slowly enough for a paddock's corners, and stops there. */
export function routeDriver({ track, plan }: Grounds, from: Vector, to: Vector, speedMs = 6) {
  const map = roadMap(track, plan.ways);
  const spotsFrom = (place: Vector) => {
    const { points } = shortestRoute(map, place, to)!;
    return [...points.slice(1).flatMap((end, i) => spotsAlong({ from: points[i], to: end })), to];
  };
  let spots = spotsFrom(from);
  let next = 0;
  let stuckTicks = 0;
  let backingTicks = 0;
  return (car: Car): Controls => {
    // A stall of a busy machine can leave the car anywhere.
    if (distance(car, spots[next]) > LOST_M || backingTicks === 1) [spots, next] = [spotsFrom(car), 0];
    while (next < spots.length - 1 && distance(car, spots[next]) < LOOK_AHEAD_M) next++;
    if (distance(car, to) < 2) return { ...neutralControls(), handbrake: true };
    const error = wrapAngle(headingTo(car, spots[next]) - car.heading);
    stuckTicks = forwardSpeed(car) < 0.5 ? stuckTicks + 1 : 0;
    if (stuckTicks > 90) [stuckTicks, backingTicks] = [-50, 50];
    if (backingTicks-- > 0) return { ...neutralControls(), steer: -Math.sign(error), brake: 1 };
    return { ...neutralControls(), steer: clamp(2.5 * error, -1, 1), throttle: Number(forwardSpeed(car) < speedMs) };
  };
}
