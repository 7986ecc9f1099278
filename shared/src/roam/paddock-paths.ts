import { edgesOf, fromPose, type Segment } from '../geometry/polygons.ts';
import { distance, type Pose, type Vector } from '../geometry/vector.ts';
import type { Solids } from '../physics/solids.ts';
import type { Paddock } from '../world/paddock/paddock.ts';
import { TILE_M } from '../world/paddock/tiles.ts';
import { spotsAlong } from './placing.ts';

/** Straight runs that a car fits along. The first node is where the paddock's lane leaves the track. */
export interface Paths {
  nodes: Vector[];
  links: [number, number][];
}

const LANE_NODE_GAP_M = 8;
/** Each side of a door, far enough to be straight for it and to be past the furniture. */
const APPROACHES_M = [-6, -3, 3, 6];
const SAME_NODE_M = 1;
/** From any door of the largest yard to its middle. */
const LONGEST_LINK_M = 34;
/** A link is left out if there is already a way no more than this much longer. */
const DETOUR = 1.2;
const SPARE_WIDTH_M = 0.4;

/** The lanes alone would not do: they stop at a hall's inner walls, whose doors are elsewhere. */
export function paddockPaths(paddock: Paddock, solids: Solids): Paths {
  const nodes: Vector[] = [];
  for (const { x, y } of waypoints(paddock)) {
    if (nodes.every((node) => distance(node, { x, y }) > SAME_NODE_M)) nodes.push({ x, y });
  }
  const pairs = nodes
    .flatMap((from, a) => nodes.slice(0, a).flatMap((to, b) => (distance(from, to) <= LONGEST_LINK_M ? [[a, b]] : [])))
    .map(([a, b]) => ({ a, b, lengthM: distance(nodes[a], nodes[b]) }))
    .sort((one, other) => one.lengthM - other.lengthM);

  const neighbours = nodes.map((): number[] => []);
  const isWithin = (node: number, goal: number, leftM: number, tried = new Map<number, number>()): boolean => {
    if (distance(nodes[node], nodes[goal]) > leftM || (tried.get(node) ?? -1) >= leftM) return false;
    tried.set(node, leftM);
    return (
      node === goal ||
      neighbours[node].some((next) => isWithin(next, goal, leftM - distance(nodes[node], nodes[next]), tried))
    );
  };
  for (const { a, b, lengthM } of pairs) {
    if (isWithin(a, b, DETOUR * lengthM) || !isClear({ from: nodes[a], to: nodes[b] }, solids)) continue;
    neighbours[a].push(b);
    neighbours[b].push(a);
  }
  return joinedToFirst(nodes, neighbours);
}

/** The middles of the garages and yards, which furniture leaves free. */
export function floorsOf({ garages, rooms }: Paddock): (Vector & { room: number })[] {
  const yards = rooms.flatMap((yard, room) => (yard.kind === 'yard' ? [{ ...yard, room }] : []));
  return [...garages, ...yards].map(({ x, y, room }) => ({ x, y, room }));
}

function waypoints(paddock: Paddock): Vector[] {
  const { lanes, doors } = paddock;
  // A garage's wall can meet the middle of a wide door, so each tile of it has its own approach too.
  const thresholds = doors.flatMap((door): Pose[] => [
    ...spotsAlong(door, Infinity),
    ...spotsAlong(door, TILE_M + 0.01),
  ]);
  return [
    lanes[lanes.length - 1][0],
    ...floorsOf(paddock),
    ...thresholds.flatMap((pose) => APPROACHES_M.map((leftM) => fromPose(pose, 0, leftM))),
    ...lanes.flat(),
    ...lanes.flatMap((lane) => edgesOf(lane).slice(0, -1)).flatMap((leg) => spotsAlong(leg, LANE_NODE_GAP_M)),
  ];
}

function isClear(run: Segment, solids: Solids): boolean {
  return spotsAlong(run).every((spot) =>
    [SPARE_WIDTH_M, -SPARE_WIDTH_M].every(
      (leftM) => solids.depthAt({ ...fromPose(spot, 0, leftM), heading: spot.heading }) === 0,
    ),
  );
}

function joinedToFirst(nodes: readonly Vector[], neighbours: readonly number[][]): Paths {
  const places = new Map([[0, 0]]);
  const links: Paths['links'] = [];
  for (const [node, place] of places) {
    for (const next of neighbours[node]) {
      const nextPlace = places.get(next) ?? places.size;
      places.set(next, nextPlace);
      if (place < nextPlace) links.push([place, nextPlace]);
    }
  }
  return { nodes: [...places.keys()].map((node) => nodes[node]), links };
}
