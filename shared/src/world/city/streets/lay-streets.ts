import { indexCurve } from '../../../geometry/curve-index.ts';
import { headingTo } from '../../../geometry/polygons.ts';
import { pick, type Random } from '../../../geometry/random.ts';
import { distance } from '../../../geometry/vector.ts';
import { poseAt } from '../../../track/locate.ts';
import { SIDES } from '../../../track/sides.ts';
import { STREET_PATTERNS } from '../../../track/world-options.ts';
import { poseBeside, spacedRound } from '../../barrier-line.ts';
import { openingFor, suitsOpening } from '../../opening.ts';
import { SIDE_STREET_WIDTH_M, streetWidth, type Junction, type StreetGraph } from '../city.ts';
import type { Town } from '../town.ts';
import { widenDetours } from './detours.ts';
import { growSideStreets, layMainStreet, startAt, type Growth } from './grow.ts';
import { layLapStreets } from './lap-streets.ts';
import { Network, partOf, type Node } from './network.ts';
import { townObstacles } from './obstacles.ts';
import { mainStreets, type Line } from './patterns.ts';
import { nearestStreet } from './snap.ts';

const SEEDS_PER_KM = 12;
const SEED_SETBACK_M = 42;
const UNSERVED_M = 70;

export function layStreets(town: Town, random: Random): StreetGraph {
  const seeded = pick(
    random,
    STREET_PATTERNS.filter((pattern) => pattern !== 'drawn'),
  );
  const usual = town.track.style.trackside.isInTown ? 'lap' : seeded;
  const pattern: StreetGraph['pattern'] = town.options.pattern ?? (town.options.drawn?.length ? 'drawn' : usual);
  const index = indexCurve(town.track);
  const startGrowth = (): Growth => ({ town, network: new Network(), obstacles: townObstacles(town, index), random });
  const layableM = (lines: Line[]): number => {
    const trial = startGrowth();
    for (const line of lines) layMainStreet(trial, line);
    return trial.network.edges.reduce((sum, { from, to }) => sum + distance(from, to), 0);
  };

  const growth = startGrowth();
  if (pattern === 'lap') layLapStreets(growth);
  const lines = pattern === 'lap' ? [] : mainStreets(town, pattern, layableM, random);
  const gaps = lines.flatMap((line) => layMainStreet(growth, line));
  growSideStreets(growth, 0);
  seedUnserved(growth);
  const graph = { pattern, ...largestPart(growth) };
  widenDetours(town.track, graph, gaps);
  return graph;
}

/** Streets that never met the rest are left out. Where the lap is a street, it joins all that meet it. */
function largestPart({ town, network }: Growth): Omit<StreetGraph, 'pattern'> {
  const onLap = new Set(
    network.nodes.filter(({ lapM }) => town.track.style.trackside.isInTown && lapM !== undefined).map(partOf),
  );
  const parts = new Map<unknown, typeof network.nodes>();
  for (const node of network.nodes) {
    const key = onLap.has(partOf(node)) || partOf(node);
    if (!parts.get(key)?.push(node)) parts.set(key, [node]);
  }
  const nodes = [...parts.values()].reduce((largest, part) => (part.length > largest.length ? part : largest), []);
  const indices = new Map(nodes.map((node, i) => [node, i]));
  return {
    nodes: nodes.map(({ x, y }) => ({ x, y })),
    streets: network.edges.flatMap((edge) => {
      const [from, to] = [indices.get(edge.from), indices.get(edge.to)];
      return from === undefined || to === undefined ? [] : [{ from, to, isMain: edge.isMain }];
    }),
    junctions: nodes.flatMap((node, i) => (node.lapM === undefined ? [] : [junctionAt(town, node, i, node.lapM)])),
  };
}

/** Starts streets square to the track wherever growth from the main streets did not reach it. */
function seedUnserved(growth: Growth): void {
  const { town, network } = growth;
  for (const distanceM of spacedRound(town.track, SEEDS_PER_KM, () => 0.5)) {
    for (const side of SIDES) {
      const pose = poseBeside(town.track, { distanceM, side }, SEED_SETBACK_M);
      const firstNode = network.nodes.length;
      if (!nearestStreet(network, pose, UNSERVED_M) && startAt(growth, pose, pose.heading))
        growSideStreets(growth, firstNode);
    }
  }
}

function junctionAt({ track }: Town, node: Node, index: number, distanceM: number): Junction {
  const openings = node.edges.map((edge) => {
    const to = edge.from === node ? edge.to : edge.from;
    const sine = Math.sin(headingTo(node, to) - poseAt(track, distanceM).heading);
    // At a corner of the lap, a wider way would take in the walls that run beside it.
    const widthM = suitsOpening(track, distanceM) ? streetWidth(edge) : SIDE_STREET_WIDTH_M;
    return openingFor(track, { distanceM, side: sine > 0 ? 1 : -1 }, { from: node, to }, widthM);
  });
  return { node: index, distanceM, openings };
}
