import { headingTo } from '../geometry/polygons.ts';
import { distance, type Pose } from '../geometry/vector.ts';
import { MAX_CARS } from '../race/grid.ts';
import type { Paddock } from '../world/paddock/paddock.ts';
import { shortestRoute, type RoadMap } from '../world/routes.ts';
import { floorsOf } from './paddock-paths.ts';

/** A yard counts as this much further from the track, so that the nearer garages fill first. */
const OUTDOORS_M = 150;
const AIM_M = 2;

/** A garage or yard each, nearest the track first. In a small paddock they are shared, as cars start as ghosts. */
export function chooseStarts(map: RoadMap, paddock: Paddock): Pose[] {
  const [exit] = paddock.lanes[paddock.lanes.length - 1];
  const starts = floorsOf(paddock)
    .map(({ x, y, room }) => {
      const { points = [], lengthM = Infinity } = shortestRoute(map, { x, y }, exit) ?? {};
      const heading = headingTo({ x, y }, points.find((point) => distance(point, { x, y }) > AIM_M) ?? exit);
      return { pose: { x, y, heading }, rankM: lengthM + (paddock.rooms[room].kind === 'yard' ? OUTDOORS_M : 0) };
    })
    .sort((a, b) => a.rankM - b.rankM);
  return Array.from({ length: MAX_CARS }, (_, slot) => starts[slot % starts.length].pose);
}
