import { distance, type Vector } from '../geometry/vector.ts';
import { Solids } from '../physics/solids.ts';
import { locate } from '../track/locate.ts';
import type { Track } from '../track/track.ts';
import type { Junction } from '../world/city/city.ts';
import type { Paddock } from '../world/paddock/paddock.ts';
import { headingTo, partWay, rectangle, type Polygon, type Segment } from '../world/polygons.ts';
import { obstructions } from '../world/roam/walls.ts';
import type { World } from '../world/world.ts';
import { packOutline, unpackOutline, type Gate, type RoamPlan } from './plan.ts';
import { sightsOf } from './sights.ts';
import { chooseStarts } from './starts.ts';

type Ways = RoamPlan['ways'];

const WALL_THICKNESS_M = 0.3;
/** A shorter piece would lose its shape when rounded, and leaves no gap that matters. */
const SHORTEST_WALL_M = 0.1;
const SAME_NODE_M = 0.01;

export function makeRoamPlan(track: Track, world: World): RoamPlan {
  const { walls, solids } = obstructions(track, world);
  const thickened = walls.filter(({ from, to }) => distance(from, to) >= SHORTEST_WALL_M).map(thicken);
  const packed = [...thickened, ...solids].map(packOutline);
  // A lap that is all tight bends has no junction, and its town can only be looked at.
  const city = world.city?.junctions.length ? world.city : null;
  const ways = withLanes(track, city ?? { nodes: [], streets: [], junctions: [] }, world.paddock);
  return {
    solids: packed,
    lawns: city?.lots.filter((lot) => lot.use === 'garden').map((lot) => packOutline(lot.outline)) ?? [],
    gates: ways.junctions.flatMap((junction) => gatesOf(junction, ways.nodes[junction.node])),
    ways,
    starts: chooseStarts(track, ways, world.paddock, new Solids(packed.map(unpackOutline))),
    sights: sightsOf(world.paddock, city),
  };
}

function thicken({ from, to }: Segment): Polygon {
  return rectangle({ ...partWay(from, to, 0.5), heading: headingTo(from, to) }, distance(from, to), WALL_THICKNESS_M);
}

function gatesOf({ openings }: Junction, root: Vector): Gate[] {
  return openings.map(({ side, fromM, toM, from, to }) => {
    return { side, fromM, toM, way: { from: root, to: partWay(from, to, 0.5) }, widthM: distance(from, to) };
  });
}

function withLanes(track: Track, town: Ways, { lanes, gate }: Paddock): Ways {
  const nodes = [...town.nodes];
  const nodeAt = ({ x, y }: Vector): number => {
    const known = nodes.findIndex((node) => distance(node, { x, y }) < SAME_NODE_M);
    return known < 0 ? nodes.push({ x, y }) - 1 : known;
  };
  const laid = lanes.flatMap((lane) =>
    lane.slice(1).map((corner, i) => ({ from: nodeAt(lane[i]), to: nodeAt(corner), isMain: false })),
  );
  const [root] = lanes[lanes.length - 1];
  const place = { distanceM: gate.fromM, offsetM: 0 };
  locate(track, root.x, root.y, place);
  return {
    nodes,
    streets: [...town.streets, ...laid.filter(({ from, to }) => from !== to)],
    junctions: [...town.junctions, { node: nodeAt(root), distanceM: place.distanceM, openings: [gate] }],
  };
}
