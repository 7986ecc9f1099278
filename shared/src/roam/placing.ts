import { distanceToSegment, poseAlong, type Segment } from '../geometry/polygons.ts';
import { wrapAngle } from '../geometry/scalar.ts';
import { distance, type Pose } from '../geometry/vector.ts';
import type { Car } from '../physics/car.ts';
import { putBackOnRoad } from '../race/reset.ts';
import { isOnTrack, relocate, type Grounds } from './grounds.ts';

const NEAREST_WAYS = 8;
const SPOT_GAP_M = 2;

/** Places spread along a line, at most `gapM` apart, and facing along it. */
export function spotsAlong(line: Segment, gapM = SPOT_GAP_M): Pose[] {
  const count = Math.ceil(distance(line.from, line.to) / gapM) || 1;
  return Array.from({ length: count }, (_, i) => poseAlong(line, (i + 0.5) / count));
}

/** Stands a car at rest, in the paddock or on a street. */
export function placeCar(car: Car, grounds: Grounds, pose: Pose): void {
  Object.assign(car, pose, { vx: 0, vy: 0, yawRate: 0, wheel: 0, driftRad: 0 });
  relocate(grounds, car);
}

/** Puts a car on the nearest road, all of which lead to the track. Off the track it keeps roughly its heading. */
export function resetCar(car: Car, grounds: Grounds): void {
  if (isOnTrack(grounds.track, car)) return putBackOnRoad(car, grounds.track);
  const { ways, starts } = grounds.plan;
  const spot = ways.streets
    .map(({ from, to }) => ({ from: ways.nodes[from], to: ways.nodes[to] }))
    .map((way) => ({ way, awayM: distanceToSegment(way.from, way.to, car) }))
    .sort((a, b) => a.awayM - b.awayM)
    .slice(0, NEAREST_WAYS)
    .flatMap(({ way }) => spotsAlong(way))
    .sort((a, b) => distance(a, car) - distance(b, car))
    .find((pose) => grounds.solids.depthAt(pose) === 0);
  if (spot && Math.cos(spot.heading - car.heading) < 0) spot.heading = wrapAngle(spot.heading + Math.PI);
  placeCar(car, grounds, spot ?? starts[0]);
}
