import type { Random } from '../../geometry/random.ts';
import { centreCorner, LANE_TILES, type Corner, type TileRect } from './tiles.ts';

/** The corners of a lane between two rooms: straight where they face each other, and otherwise L-shaped. */
export function laneBetween(a: TileRect, b: TileRect, random: Random): Corner[] {
  const from = centreCorner(a);
  const to = centreCorner(b);
  const row = middleOfOverlap(a.row, a.rows, b.row, b.rows);
  if (row !== undefined)
    return [
      [from[0], row],
      [to[0], row],
    ];
  const column = middleOfOverlap(a.column, a.columns, b.column, b.columns);
  if (column !== undefined)
    return [
      [column, from[1]],
      [column, to[1]],
    ];
  return [from, random() < 0.5 ? [from[0], to[1]] : [to[0], from[1]], to];
}

function middleOfOverlap(aFirst: number, aSize: number, bFirst: number, bSize: number): number | undefined {
  const first = Math.max(aFirst, bFirst);
  const end = Math.min(aFirst + aSize, bFirst + bSize);
  return end - first >= LANE_TILES ? (first + end) >> 1 : undefined;
}
