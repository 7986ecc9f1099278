import { headingTo, middleOf } from '../geometry/polygons.ts';
import type { Vector } from '../geometry/vector.ts';
import type { City } from '../world/city/city.ts';
import type { Paddock } from '../world/paddock/paddock.ts';
import { floorsOf } from './paddock-paths.ts';
import type { Sight } from './plan.ts';

/** Anticlockwise from the east, as headings go. */
const COMPASS = ['East', 'North-east', 'North', 'North-west', 'West', 'South-west', 'South', 'South-east'];
/** From either kerb of a main street, and from nowhere outside a room's walls. */
const LANDMARK_REACH_M = 9;
const ROOM_REACH_M = 4.5;

/** The town's landmarks or, where there are none, the paddock's rooms. */
export function sightsOf(paddock: Paddock, city: City | null): Sight[] {
  if (city?.landmarks.length)
    return named(
      city.landmarks.map(({ kind, stop }) => ({ kind, ...stop })),
      LANDMARK_REACH_M,
    );
  const floors = floorsOf(paddock).filter(({ room }, i, all) => all.findIndex((other) => other.room === room) === i);
  return named(
    floors.map(({ x, y, room }) => ({ x, y, kind: paddock.rooms[room].kind })),
    ROOM_REACH_M,
  );
}

/** By where each lies among the others, with a number for a second of the same name. */
function named(places: readonly (Vector & { kind: string })[], reachM: number): Sight[] {
  const middle = middleOf(places);
  const names = places.map((place) => {
    return `${COMPASS.at(Math.round((4 * headingTo(middle, place)) / Math.PI))} ${place.kind}`;
  });
  return places.map(({ x, y }, i) => {
    const earlier = names.slice(0, i).filter((name) => name === names[i]).length;
    return { x, y, reachM, name: earlier > 0 ? `${names[i]} ${earlier + 1}` : names[i] };
  });
}
