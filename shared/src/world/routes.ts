import FlatQueue from 'flatqueue';
import { nearestOnSegment } from '../geometry/polygons.ts';
import { distance, type Vector } from '../geometry/vector.ts';
import { poseAt } from '../track/locate.ts';
import type { Track } from '../track/track.ts';
import { spacedRound } from './barrier-line.ts';

export interface Route {
  points: Vector[];
  lengthM: number;
}

/** Streets or paths between nodes, and how far round the lap the nodes on the track are. */
interface Ways {
  nodes: readonly Vector[];
  streets: readonly { from: number; to: number }[];
  junctions: readonly { node: number; distanceM: number }[];
}

/** The centre lines of the streets and the track, which can all be driven both ways. */
export interface RoadMap {
  points: Vector[];
  neighbours: number[][];
}

const LAP_POINTS_PER_KM = 100;

export function roadMap(track: Track, { nodes, streets, junctions }: Ways): RoadMap {
  const points = [...nodes];
  const alongLap = spacedRound(track, LAP_POINTS_PER_KM, () => 0).map((distanceM) => {
    const { x, y } = poseAt(track, distanceM);
    return { node: points.push({ x, y }) - 1, distanceM };
  });
  const lap = [...alongLap, ...junctions].sort((a, b) => a.distanceM - b.distanceM);
  const neighbours = points.map((): number[] => []);
  for (const { from, to } of [
    ...streets,
    ...lap.map(({ node }, i) => ({ from: node, to: lap[(i + 1) % lap.length].node })),
  ]) {
    neighbours[from].push(to);
    neighbours[to].push(from);
  }
  return { points, neighbours };
}

/** By Dijkstra's search, between the points of road nearest the two places. Undefined if no road joins them. */
export function shortestRoute(map: RoadMap, from: Vector, to: Vector): Route | undefined {
  const { points, neighbours } = map;
  const start = nearestRoad(map, from);
  const goal = nearestRoad(map, to);
  if (start.ends.every((end) => goal.ends.includes(end)))
    return { points: [start.foot, goal.foot], lengthM: distance(start.foot, goal.foot) };

  const bestM = new Float64Array(points.length).fill(Infinity);
  const previous = new Int32Array(points.length).fill(-1);
  const queue = new FlatQueue<number>();
  const reach = (node: number, lengthM: number, via: number): void => {
    if (lengthM >= bestM[node]) return;
    [bestM[node], previous[node]] = [lengthM, via];
    queue.push(node, lengthM);
  };
  for (const end of start.ends) reach(end, distance(start.foot, points[end]), -1);
  for (let node = queue.pop(); node !== undefined; node = queue.pop()) {
    for (const next of neighbours[node]) reach(next, bestM[node] + distance(points[node], points[next]), node);
  }

  const totalsM = goal.ends.map((end) => bestM[end] + distance(points[end], goal.foot));
  const lengthM = Math.min(...totalsM);
  if (lengthM === Infinity) return undefined;
  const backwards = [goal.foot];
  for (let node = goal.ends[totalsM.indexOf(lengthM)]; node >= 0; node = previous[node]) backwards.push(points[node]);
  return { points: [start.foot, ...backwards.reverse()], lengthM };
}

function nearestRoad({ points, neighbours }: RoadMap, place: Vector): { foot: Vector; ends: number[] } {
  let nearest = { foot: points[0], ends: [0] };
  for (const [a, others] of neighbours.entries()) {
    for (const b of others) {
      const foot = nearestOnSegment(points[a], points[b], place);
      if (distance(foot, place) < distance(nearest.foot, place)) nearest = { foot, ends: [a, b] };
    }
  }
  return nearest;
}
