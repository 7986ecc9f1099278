import { distanceToSegment, middleOf } from '../../geometry/polygons.ts';
import { randomStream, type Random } from '../../geometry/random.ts';
import { magnitude, type Vector } from '../../geometry/vector.ts';
import { poseAt } from '../../track/locate.ts';
import type { Track } from '../../track/track.ts';
import type { PaddockOptions } from '../../track/world-options.ts';
import type { Clearance } from '../clearance.ts';
import { openingFor } from '../opening.ts';
import { FloorPlan, type Space } from './floor-plan.ts';
import { furnish } from './furniture.ts';
import { splitHall, type Door } from './garages.ts';
import { laneBetween } from './lanes.ts';
import { layOutRooms } from './layout.ts';
import { relativeNeighbours } from './neighbourhood-graph.ts';
import type { Paddock, PaddockWall, Room } from './paddock.ts';
import { findSiting } from './siting.ts';
import { centreCorner, cornerInWorld, LANE_TILES, rectInWorld, TILE_M, type Corner, type TileRect } from './tiles.ts';

/** The usual depth, and a shallow one for where the lap comes back close to its start. */
const DEPTHS = [1, 0.5];
const HALL_SHARE = 0.55;

export function generatePaddock(
  track: Track,
  clearance: Clearance,
  options: PaddockOptions,
  worldSeed: string,
  hasDrawnStreets = false,
): Paddock {
  const stream = (concern: string): Random => randomStream(options.seed ?? worldSeed, `paddock-${concern}`);
  const { layout, origin, gate } = findSiting(
    track,
    clearance,
    DEPTHS.map((depth) => layOutRooms(options, depth, stream('rooms'))),
    // Streets were drawn round the paddock where it stood.
    hasDrawnStreets,
  );
  const inWorld = (corner: Corner): Vector => cornerInWorld(origin, corner);
  const random = stream('plan');
  const kinds = chooseKinds(layout.rooms, random);
  const rooms = layout.rooms.map((rect, i): Room => ({ kind: kinds[i], ...rectInWorld(origin, rect) }));
  const links = relativeNeighbours(rooms);

  const doors: Door[] = [];
  const spaces = layout.rooms.flatMap((rect, room): Space[] => {
    if (kinds[room] === 'yard') return [{ ...rect, room, isIndoors: false }];
    const split = splitHall(rect, random);
    doors.push(...split.doors);
    return split.garages.map((garage) => ({ ...garage, room, isIndoors: true }));
  });
  const plan = new FloorPlan(layout.columns, layout.rows, spaces);
  for (const door of doors) plan.open(...door);
  const lanes = links.map(([a, b]) => laneBetween(layout.rooms[a], layout.rooms[b], random));
  const [mouthColumn, entranceRow] = centreCorner(layout.rooms[layout.entrance]);
  const wayIn: Corner[] = [
    [mouthColumn, 0],
    [mouthColumn, entranceRow],
  ];
  for (const lane of [...lanes, wayIn]) lane.slice(1).forEach((corner, i) => plan.carve(lane[i], corner));

  const laneWidthM = LANE_TILES * TILE_M;
  const { x, y } = poseAt(track, gate.distanceM);
  const opening = openingFor(track, gate, { from: { x, y }, to: inWorld(wayIn[0]) }, laneWidthM);
  const [first, second] = gate.side === 1 ? [opening.from, opening.to] : [opening.to, opening.from];
  const access = [
    first,
    second,
    inWorld([mouthColumn + LANE_TILES / 2, 0]),
    inWorld([mouthColumn - LANE_TILES / 2, 0]),
  ];
  const boundaries = plan.boundaries().map(({ kind, from, to }) => ({ kind, from: inWorld(from), to: inWorld(to) }));
  return {
    grounds: rectInWorld(origin, { ...layout, column: 0, row: 0 }),
    rooms,
    links,
    lanes: [...lanes.map((lane) => lane.map(inWorld)), [{ x, y }, inWorld(wayIn[1])]],
    laneWidthM,
    garages: spaces
      .filter((space) => space.isIndoors)
      .map((space) => ({ room: space.room, ...rectInWorld(origin, space) })),
    doors: boundaries.filter(({ kind }) => kind === 'door').map(({ from, to }) => ({ from, to })),
    walls: [
      ...boundaries.filter((boundary): boundary is PaddockWall => boundary.kind !== 'door'),
      { kind: 'fence', from: access[1], to: access[2] },
      { kind: 'fence', from: access[3], to: access[0] },
    ],
    furniture: spaces.flatMap((space, team) => furnish(space, team, plan, origin, random)),
    entrance: layout.entrance,
    gate: opening,
    access,
  };
}

/** The largest room is always a hall, and the next always a yard. */
function chooseKinds(rects: readonly TileRect[], random: Random): Room['kind'][] {
  const [largest, next] = rects.toSorted((a, b) => b.columns * b.rows - a.columns * a.rows);
  return rects.map((rect) => (rect === largest || (rect !== next && random() < HALL_SHARE) ? 'hall' : 'yard'));
}

/** How far a place is from the paddock's grounds and its access road. */
export function paddockDistance({ grounds, access, laneWidthM }: Paddock): (x: number, y: number) => number {
  const cos = Math.cos(grounds.heading);
  const sin = Math.sin(grounds.heading);
  const [gate, mouth] = [access.slice(0, 2), access.slice(2)].map(middleOf);
  const accessM = magnitude(mouth.x - gate.x, mouth.y - gate.y) + laneWidthM;
  return (x, y) => {
    const alongM = Math.abs((x - grounds.x) * cos + (y - grounds.y) * sin) - grounds.lengthM / 2;
    const acrossM = Math.abs((y - grounds.y) * cos - (x - grounds.x) * sin) - grounds.widthM / 2;
    const groundsM = magnitude(Math.max(0, alongM), Math.max(0, acrossM));
    if (magnitude(x - mouth.x, y - mouth.y) - accessM > groundsM) return groundsM;
    return Math.min(groundsM, Math.max(0, distanceToSegment(gate, mouth, { x, y }) - laneWidthM / 2));
  };
}
