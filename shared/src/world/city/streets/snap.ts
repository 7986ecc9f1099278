import { boundsOf, distanceToSegment, headingTo, nearestOnSegment, partWay } from '../../../geometry/polygons.ts';
import { wrapAngle } from '../../../geometry/scalar.ts';
import { boxRound } from '../../../geometry/spatial-hash.ts';
import { distance, segmentCrossing, type Vector } from '../../../geometry/vector.ts';
import type { Edge, Network, Node } from './network.ts';

export const LEAST_JUNCTION_RAD = (40 * Math.PI) / 180;
export const LEAST_STREET_M = 18;
/** A street passes no nearer than this to a node that is not its own. */
const NODE_CLEAR_M = 14;

/** Where a new street ends: at a node, part-way along a street, on the track, or in the open. */
export interface Target extends Vector {
  node?: Node;
  edge?: Edge;
  lapM?: number;
}

/** The street that a new one crosses or the node that it comes near, whichever is first, or else a T at its end. */
export function snap(network: Network, from: Node, end: Target, snapM: number): Target {
  const box = boundsOf([from, end], snapM);
  const lengthM = distance(from, end);
  let first: Target | undefined;
  let firstM = Infinity;
  for (const edge of network.edgesNear(box)) {
    const share = edge.from === from || edge.to === from ? undefined : segmentCrossing(from, end, edge.from, edge.to);
    if (share !== undefined && share * lengthM < firstM)
      [first, firstM] = [onEdge(edge, partWay(from, end, share), snapM), share * lengthM];
  }
  for (const node of network.nodesNear(box)) {
    const abreast = nearestOnSegment(from, end, node);
    const alongM = distance(from, abreast);
    // The reach opens out from the start, or a street would turn sharply to a node beside it.
    if (distance(node, abreast) < Math.min(snapM, alongM / 2) && alongM < firstM)
      [first, firstM] = [atNode(node), alongM];
  }
  return first ?? (end.lapM === undefined ? nearestStreet(network, end, snapM) : undefined) ?? end;
}

export function nearestStreet(network: Network, point: Vector, snapM: number): Target | undefined {
  let nearest: Target | undefined;
  let nearestM = snapM;
  for (const edge of network.edgesNear(boxRound(point.x, point.y, snapM))) {
    const foot = nearestOnSegment(edge.from, edge.to, point);
    if (distance(point, foot) < nearestM) [nearest, nearestM] = [onEdge(edge, foot, snapM), distance(point, foot)];
  }
  return nearest;
}

/** Whether the street keeps the graph planar, with no sharp junction and no near miss. */
export function fitsNetwork(network: Network, from: Node, to: Target): boolean {
  if (distance(from, to) < LEAST_STREET_M) return false;
  const neighbours = (node: Node): Node[] => node.edges.map((edge) => (edge.from === node ? edge.to : edge.from));
  const beyond = to.node ? neighbours(to.node) : to.edge ? [to.edge.from, to.edge.to] : [];
  if (isSharp(from, to, neighbours(from)) || isSharp(to, from, beyond)) return false;

  const box = boundsOf([from, to], NODE_CLEAR_M);
  for (const node of network.nodesNear(box)) {
    if (node !== from && node !== to.node && distanceToSegment(from, to, node) < NODE_CLEAR_M) return false;
  }
  for (const edge of network.edgesNear(box)) {
    if (edge === to.edge || [edge.from, edge.to].some((node) => node === from || node === to.node)) continue;
    if (
      segmentCrossing(from, to, edge.from, edge.to) !== undefined ||
      distanceToSegment(edge.from, edge.to, to) < NODE_CLEAR_M
    )
      return false;
  }
  return true;
}

function isSharp(corner: Vector, towards: Vector, others: readonly Vector[]): boolean {
  const heading = headingTo(corner, towards);
  return others.some((other) => Math.abs(wrapAngle(headingTo(corner, other) - heading)) < LEAST_JUNCTION_RAD);
}

function atNode(node: Node): Target {
  return { x: node.x, y: node.y, node, lapM: node.lapM };
}

/** A point too near the end of a street goes to the node there. */
function onEdge(edge: Edge, point: Vector, snapM: number): Target {
  const end = distance(point, edge.from) < distance(point, edge.to) ? edge.from : edge.to;
  return distance(point, end) < Math.max(LEAST_STREET_M, snapM) ? atNode(end) : { x: point.x, y: point.y, edge };
}
