import {
  edgesOf,
  encloses,
  outlineOf,
  partWay,
  poseAlong,
  rectangle,
  type Polygon,
  type Segment,
} from '../geometry/polygons.ts';
import { distance, type Vector } from '../geometry/vector.ts';
import { Solids } from '../physics/solids.ts';
import { locate } from '../track/locate.ts';
import type { Track } from '../track/track.ts';
import type { Junction } from '../world/city/city.ts';
import type { Paddock } from '../world/paddock/paddock.ts';
import { roadMap } from '../world/routes.ts';
import type { World } from '../world/world.ts';
import { obstructions } from './obstructions.ts';
import { paddockPaths, type Paths } from './paddock-paths.ts';
import { packOutline, unpackOutline, type Gate, type RoamPlan } from './plan.ts';
import { sightsOf } from './sights.ts';
import { chooseStarts } from './starts.ts';

type Ways = RoamPlan['ways'];

const WALL_THICKNESS_M = 0.3;
/** A shorter piece would lose its shape when rounded, and leaves no gap that matters. */
const SHORTEST_WALL_M = 0.1;

export function makeRoamPlan(track: Track, world: World): RoamPlan {
  const { walls, solids } = obstructions(track, world);
  const thickened = walls
    .filter(({ from, to }) => distance(from, to) >= SHORTEST_WALL_M)
    .map((wall) => thicken(wall, WALL_THICKNESS_M));
  const limits = world.city?.limits.flat();
  // The woods beyond the town's edge are out of reach, and would only slow the download.
  const isInReach = ([corner]: Polygon): boolean =>
    !limits || limits.filter((ring) => encloses(ring, corner)).length % 2 === 1;
  const packed = [...thickened, ...solids.filter(isInReach)].map(packOutline);
  // A lap that is all tight bends has no junction, and its town can only be looked at.
  const city = world.city?.junctions.length ? world.city : null;
  const paths = paddockPaths(world.paddock, new Solids(packed.map(unpackOutline)));
  const ways = withPaths(track, city ?? { nodes: [], streets: [], junctions: [] }, world.paddock, paths);
  return {
    solids: packed,
    lawns: city?.lots.filter((lot) => lot.use === 'garden').map((lot) => packOutline(lot.outline)) ?? [],
    paddock: paddockOutlines(world.paddock).map(packOutline),
    gates: ways.junctions.flatMap((junction) => gatesOf(junction, ways.nodes[junction.node])),
    ways,
    starts: chooseStarts(roadMap(track, ways), world.paddock),
    sights: sightsOf(world.paddock, city),
  };
}

function thicken(line: Segment, widthM: number, longerM = 0): Polygon {
  return rectangle(poseAlong(line, 0.5), distance(line.from, line.to) + longerM, widthM);
}

function gatesOf({ openings }: Junction, root: Vector): Gate[] {
  return openings.map(({ side, fromM, toM, from, to }) => {
    return { side, fromM, toM, way: { from: root, to: partWay(from, to, 0.5) }, widthM: distance(from, to) };
  });
}

function withPaths(track: Track, town: Ways, { gate }: Paddock, { nodes, links }: Paths): Ways {
  const first = town.nodes.length;
  const place = { distanceM: gate.fromM, offsetM: 0 };
  locate(track, nodes[0].x, nodes[0].y, place);
  return {
    nodes: [...town.nodes, ...nodes],
    streets: [...town.streets, ...links.map(([a, b]) => ({ from: first + a, to: first + b, isMain: false }))],
    junctions: [...town.junctions, { node: first, distanceM: place.distanceM, openings: [gate] }],
  };
}

function paddockOutlines({ rooms, lanes, laneWidthM, access }: Paddock): Polygon[] {
  const legs = lanes.slice(0, -1).flatMap((lane) => edgesOf(lane).slice(0, -1));
  const mouth = partWay(access[2], access[3], 0.5);
  return [
    ...rooms.map(outlineOf),
    ...legs.map((leg) => thicken(leg, laneWidthM, laneWidthM)),
    ...lanes[lanes.length - 1].map((end) => thicken({ from: mouth, to: end }, laneWidthM)),
  ];
}
