import { distance, type Vector } from '../../geometry/vector.ts';
import { TrackFileError } from '../../track/files/track-file-error.ts';
import type { Line, RoadPoint } from '../source.ts';
import { lineLength } from './polyline.ts';

/** Part of one way, between two places where ways meet. */
interface Piece {
  way: Line;
  from: number;
  to: number;
  points: RoadPoint[];
  isBackwards: boolean;
}

/** Pieces end to end, from one junction to the next or all the way round. */
export type Road = Piece[];

const MOST_WAYS = 2000;
const SAME_PLACE_M = 0.1;
/** How far apart the ends of two ways may be when they were drawn by hand. */
const LOOSE_END_M = 40;

/** The roads that can be part of a loop. Dead ends are left out, unless `keepsDeadEnds`. */
export function roadsOf(ways: readonly Line[], keepsDeadEnds = false): Road[] {
  if (ways.length > MOST_WAYS) {
    throw new TrackFileError(`at most ${MOST_WAYS} lines can be joined. Keep those of the lap, and delete the rest.`);
  }
  const exits = new Map<number, Piece[]>();
  for (const piece of piecesOf(ways)) {
    for (const each of [piece, reversedPiece(piece)]) exits.set(each.from, [...(exits.get(each.from) ?? []), each]);
  }
  const isReturn = (piece: Piece, other: Piece): boolean => other.points === piece.points && other !== piece;
  const take = (piece: Piece): void => {
    for (const node of [piece.from, piece.to]) {
      exits.set(node, exits.get(node)?.filter((other) => other !== piece && !isReturn(piece, other)) ?? []);
    }
  };
  for (let node of keepsDeadEnds ? [] : exits.keys()) {
    for (let left = exits.get(node); left?.length === 1; left = exits.get(node)) {
      node = left[0].to;
      take(left[0]);
    }
  }

  const junctions = new Set([...exits].flatMap(([node, { length }]) => (length === 2 ? [] : [node])));
  const roads: Road[] = [];
  for (const start of [...junctions, ...exits.keys()]) {
    for (let first = exits.get(start)?.at(0); first; first = exits.get(start)?.at(0)) {
      const road: Road = [];
      for (
        let piece: Piece | undefined = first;
        piece;
        piece = junctions.has(piece.to) ? undefined : exits.get(piece.to)?.at(0)
      ) {
        road.push(piece);
        take(piece);
      }
      roads.push(road);
    }
  }
  return roads;
}

export function reversedRoad(road: Road): Road {
  return road.map(reversedPiece).reverse();
}

export function pointsOf(road: Road): RoadPoint[] {
  return road.flatMap(({ points, isBackwards }) => (isBackwards ? points.toReversed() : points));
}

export function roadLength(road: Road): number {
  return road.reduce((sum, { points }) => sum + lineLength(points), 0);
}

function reversedPiece(piece: Piece): Piece {
  return { ...piece, from: piece.to, to: piece.from, isBackwards: !piece.isBackwards };
}

/** Cuts each way where another ends on one of its points, and numbers those places. */
function piecesOf(ways: readonly Line[]): Piece[] {
  const keyOf = ({ x, y }: Vector): string => `${Math.round(x / SAME_PLACE_M)} ${Math.round(y / SAME_PLACE_M)}`;
  const ends = ways.flatMap(({ points }) => [points[0], points[points.length - 1]]);
  const nodes = new Map(ends.map((end, i) => [keyOf(end), i]));
  const pieces = ways.flatMap((way) => {
    const cuts = way.points.flatMap((point, i) => (nodes.has(keyOf(point)) ? [i] : []));
    return cuts.slice(1).map((cut, k): Piece => {
      const [from, to] = [cuts[k], cut].map((i) => nodes.get(keyOf(way.points[i])) ?? 0);
      return { way, from, to, points: way.points.slice(cuts[k], cut + 1), isBackwards: false };
    });
  });
  if (pieces.length > 2 * MOST_WAYS) throw new TrackFileError('the lines meet in too many places to be one lap.');

  const uses = new Int32Array(ends.length);
  for (const { from, to } of pieces) for (const node of [from, to]) uses[node]++;
  const joined = ends.map((_, node) => node);
  const rootOf = (node: number): number => (joined[node] === node ? node : (joined[node] = rootOf(joined[node])));
  ends.forEach((end, node) => {
    if (uses[node] !== 1) return;
    // A short way's nearest end may be its own other one, which leads nowhere.
    const ownEnd = lineLength(ways[node >> 1].points) < 4 * LOOSE_END_M ? nodes.get(keyOf(ends[node ^ 1])) : node;
    let [nearest, reachM] = [node, LOOSE_END_M];
    ends.forEach((other, i) => {
      if (i !== node && i !== ownEnd && uses[i] > 0 && distance(end, other) < reachM)
        [nearest, reachM] = [i, distance(end, other)];
    });
    joined[rootOf(node)] = rootOf(nearest);
  });
  return pieces
    .map((piece) => ({ ...piece, from: rootOf(piece.from), to: rootOf(piece.to) }))
    .filter(({ from, to, points }) => from !== to || lineLength(points) > 2 * LOOSE_END_M);
}
