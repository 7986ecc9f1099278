import { distanceToSegment } from '../../geometry/polygons.ts';
import { distance } from '../../geometry/vector.ts';
import { roadPoint, type RoadPoint } from '../source.ts';
import { around, between, loopLength, nearestIndex, quantile, resampled, startingFrom } from './polyline.ts';

/** Two edges, walked side by side. */
export interface Ladder {
  edges: [RoadPoint[], RoadPoint[]];
  /** An index into each edge. */
  rungs: [number, number][];
  widths: number[];
}

const SAMPLES = 4000;
const ANCHORS = 4;
/** Of the lap's length. No road is wider. */
const WIDEST_SHARE = 0.05;
const EDGE_SEARCH = 20;

/** Pairs each place on one edge with the place across the road. The second edge may start anywhere, and run either way. */
export function ladderOf(first: readonly RoadPoint[], second: readonly RoadPoint[]): Ladder {
  const [one, other] = [first, second].map((edge) => resampled(edge, SAMPLES));
  const tries = [other, other.toReversed()].flatMap((edge) =>
    Array.from({ length: ANCHORS }, (_, k) => climb([one, edge], (k * SAMPLES) / ANCHORS)),
  );
  const total = ({ widths }: Ladder): number => widths.reduce((sum, width) => sum + width);
  return tries.reduce((best, ladder) => (total(ladder) < total(best) ? ladder : best));
}

/** Always takes the shorter rung, which keeps the two edges in step round a corner. */
function climb(edges: Ladder['edges'], anchor: number): Ladder {
  const across = nearestIndex(edges[1], edges[0][anchor]);
  const width = (i: number, j: number): number => distance(around(edges[0], anchor + i), around(edges[1], across + j));
  const ladder: Ladder = { edges, rungs: [], widths: [] };
  for (let i = 0, j = 0; i + j < 2 * SAMPLES;) {
    ladder.rungs.push([(anchor + i) % SAMPLES, (across + j) % SAMPLES]);
    ladder.widths.push(width(i, j));
    if (j === SAMPLES || (i < SAMPLES && width(i + 1, j) < width(i, j + 1))) i++;
    else j++;
  }
  return ladder;
}

/** Whether the two run beside each other all the way round, and are not one line twice. */
export function isRoad({ edges, widths }: Ladder, mostWidening: number): boolean {
  const usual = quantile(widths, 0.5);
  const isApart = quantile(widths, 0.1) > usual / 4 && usual > loopLength(edges[0]) / 1e5;
  return isApart && usual < WIDEST_SHARE * loopLength(edges[0]) && quantile(widths, 0.97) < mostWidening * usual;
}

/** The middle of the road with its widths, in the first edge's direction and from its start. */
export function centreLineOf({ edges, rungs }: Ladder): RoadPoint[] {
  const middles = rungs.map(([i, j]) => between(edges[0][i], edges[1][j], 0.5));
  const centre = middles.map((middle, k) => {
    // A rung may slant, so the width is measured to the nearest of each edge.
    const [oneM, otherM] = edges.map((edge, side) => {
      let nearest = Infinity;
      for (let i = rungs[k][side] - EDGE_SEARCH; i < rungs[k][side] + EDGE_SEARCH; i++) {
        nearest = Math.min(nearest, distanceToSegment(around(edge, i), around(edge, i + 1), middle));
      }
      return nearest;
    });
    return roadPoint(middle.x, middle.y, oneM + otherM);
  });
  return startingFrom(
    centre,
    rungs.findIndex(([i]) => i === 0),
  );
}
