import { fromPose, headingTo, type Segment } from '../../../geometry/polygons.ts';
import { between, type Random } from '../../../geometry/random.ts';
import { boxRound } from '../../../geometry/spatial-hash.ts';
import { distance, type Vector } from '../../../geometry/vector.ts';
import { blockLength, type Town } from '../town.ts';
import { partOf, type Network, type Node } from './network.ts';
import type { Obstacles } from './obstacles.ts';
import type { Line } from './patterns.ts';
import { fitsNetwork, LEAST_STREET_M, nearestStreet, snap } from './snap.ts';

export interface Growth {
  town: Town;
  network: Network;
  obstacles: Obstacles;
  random: Random;
}

/** At a variation of 1. */
const MOST_TURN_RAD = 0.45;
const MOST_STRETCH = 0.4;
/** A main street that cannot reach this many points in a row starts again beyond them. */
const MOST_MISSES = 2;
/** Main streets snap less, to keep their pattern. */
const MAIN_SNAP_M = LEAST_STREET_M;

/** Follows the line wherever it can, and returns the gaps where the track or paddock made it break off. */
export function layMainStreet(growth: Growth, line: Line): Segment[] {
  const gaps: Segment[] = [];
  let brokenAt: Node | undefined;
  let node: Node | undefined;
  for (let i = 0, misses = 0; i < line.length; i++) {
    const heading = i > 0 ? headingTo(line[i - 1], line[i]) : headingTo(line[0], line[1]);
    if (!node) {
      node = startAt(growth, line[i], heading);
      if (node && brokenAt) gaps.push({ from: brokenAt, to: node });
      continue;
    }
    // It may stop short at a street or the track, or be carried past the point.
    const isBefore = (from: Node): boolean =>
      distance(from, line[i]) * Math.cos(headingTo(from, line[i]) - heading) >= LEAST_STREET_M;
    let next: Node | undefined = node;
    while (next && isBefore(next)) {
      node = next;
      next = extend(growth, node, line[i], true);
    }
    node = next ?? node;
    misses = next ? 0 : misses + 1;
    if (misses < MOST_MISSES) continue;
    [brokenAt, node, misses] = [node, undefined, 0];
    i -= MOST_MISSES;
  }
  return gaps;
}

/** Every node, in the order that they were made, tries a street ahead and one to each side. */
export function growSideStreets(growth: Growth, firstNode: number): void {
  const { town, network, random } = growth;
  const { variation } = town.options;
  const blockM = blockLength(town.options);
  for (let queued = firstNode; queued < network.nodes.length; queued++) {
    const node = network.nodes[queued];
    for (const turn of node.lapM === undefined ? [0, Math.PI / 2, -Math.PI / 2] : [0]) {
      const heading = node.heading + turn + variation * MOST_TURN_RAD * between(random, -1, 1);
      const lengthM = blockM * (1 + variation * MOST_STRETCH * between(random, -1, 1));
      extend(growth, node, fromPose({ x: node.x, y: node.y, heading }, lengthM, 0), false);
    }
  }
}

/** A node to start a street from, on a street that is already there if one is near. */
export function startAt({ network, obstacles }: Growth, point: Vector, heading: number): Node | undefined {
  const near = nearestStreet(network, point, MAIN_SNAP_M);
  if (!obstacles.isOpen(near ?? point)) return undefined;
  if (near?.edge) return network.split(near.edge, near, heading);
  const lone = [...network.nodesNear(boxRound(point.x, point.y, MAIN_SNAP_M))].find(
    (node) => distance(node, point) < MAIN_SNAP_M,
  );
  return near?.node ?? lone ?? network.addNode(point, heading);
}

/** Builds a street from the node towards a point, and returns the node that it ends at, unless it is refused. */
function extend(
  { town, network, obstacles, random }: Growth,
  from: Node,
  towards: Vector,
  isMain: boolean,
): Node | undefined {
  const to = snap(network, from, obstacles.stopAtTrack(from, towards), isMain ? MAIN_SNAP_M : town.options.snapM);
  const met = to.node ?? to.edge?.from;
  if (met && partOf(met) === partOf(from) && !closesLoop(town.options.connectivity, isMain, random)) return undefined;
  if (!fitsNetwork(network, from, to) || !obstacles.isPassable(from, to)) return undefined;
  if (!to.node && to.lapM !== undefined && !obstacles.claim(to.lapM)) return undefined;
  const heading = headingTo(from, to);
  const end = to.node ?? (to.edge ? network.split(to.edge, to, heading) : network.addNode(to, heading, to.lapM));
  network.connect(from, end, isMain);
  return end;
}

function closesLoop(connectivity: number, isMain: boolean, random: Random): boolean {
  // A side street gets a chance from each of its ends, and together they make up the connectivity.
  return isMain ? connectivity > 0 : random() < 1 - Math.sqrt(1 - connectivity);
}
