import { distanceToSegment, edgesOf, type Segment } from '../../shared/src/geometry/polygons.ts';
import type { Bounds, Vector } from '../../shared/src/geometry/vector.ts';
import type { Obstructions } from '../../shared/src/roam/obstructions.ts';

/** A car is under 2 m wide. With this margin, no step between cells can cut a corner. */
const CLEAR_M = 1.25;

/** Floods the ground that a car can reach from `start`, within some bounds, and says whether a place is part of it. */
export function reachableFrom(
  start: Vector,
  { walls, solids }: Obstructions,
  bounds: Bounds,
  cellM: number,
): (place: Vector) => boolean {
  const columns = Math.ceil((bounds.maxX - bounds.minX) / cellM);
  const rows = Math.ceil((bounds.maxY - bounds.minY) / cellM);
  const columnOf = (x: number) => Math.max(0, Math.min(columns - 1, Math.round((x - bounds.minX) / cellM)));
  const rowOf = (y: number) => Math.max(0, Math.min(rows - 1, Math.round((y - bounds.minY) / cellM)));
  const cellOf = ({ x, y }: Vector) => rowOf(y) * columns + columnOf(x);
  const [FREE, BLOCKED, REACHED] = [0, 1, 2];
  const cells = new Uint8Array(columns * rows);
  const block = ({ from, to }: Segment) => {
    for (let row = rowOf(Math.min(from.y, to.y) - CLEAR_M); row <= rowOf(Math.max(from.y, to.y) + CLEAR_M); row++) {
      for (
        let column = columnOf(Math.min(from.x, to.x) - CLEAR_M);
        column <= columnOf(Math.max(from.x, to.x) + CLEAR_M);
        column++
      ) {
        const point = { x: bounds.minX + column * cellM, y: bounds.minY + row * cellM };
        if (distanceToSegment(from, to, point) < CLEAR_M) cells[row * columns + column] = BLOCKED;
      }
    }
  };
  [...walls.filter(({ isOnDeck }) => !isOnDeck), ...solids.flatMap(edgesOf)].forEach(block);

  const pending = [cellOf(start)];
  while (pending.length > 0) {
    const cell = pending.pop()!;
    if (cells[cell] !== FREE) continue;
    cells[cell] = REACHED;
    if (cell % columns > 0) pending.push(cell - 1);
    if (cell % columns < columns - 1) pending.push(cell + 1);
    if (cell >= columns) pending.push(cell - columns);
    if (cell + columns < cells.length) pending.push(cell + columns);
  }
  return (place) => cells[cellOf(place)] === REACHED;
}
