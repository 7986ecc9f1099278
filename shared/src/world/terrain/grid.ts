import { clamp, lerp } from '../../geometry/scalar.ts';
import { magnitude, type Bounds, type Vector } from '../../geometry/vector.ts';

/**
 * Points `cellM` apart, row by row from the south-west: the point in column i of row j has the index
 * `j * columns + i` and stands at `(minX + i * cellM, minY + j * cellM)`.
 */
export interface Grid extends Bounds {
  columns: number;
  rows: number;
  /** 4 m on a short lap, and coarser on a long one, so that the grid's size is bounded. */
  cellM: number;
}

const FINEST_CELL_M = 4;
export const MOST_GRID_POINTS = 400_000;
/** More than half of what a player sees from the edge of the track. */
const MARGIN_M = 220;
const BEYOND_BUILT_M = 100;
/** The map fills a screen of any shape between these, when it shows the whole track with a border. */
const WIDEST_SCREEN = 2.1;
const NARROWEST_SCREEN = 1.3;
const BORDER = 1.15;

/** A grid centred on the track that reaches well beyond it and all that is built, as fine as its limit on points allows. */
export function gridAround({ minX, minY, maxX, maxY }: Bounds, built: Bounds): Grid {
  const overhangM = Math.max(minX - built.minX, minY - built.minY, built.maxX - maxX, built.maxY - maxY);
  const marginM = Math.max(MARGIN_M, overhangM + BEYOND_BUILT_M);
  const widthM = Math.max(maxX - minX + 2 * marginM, (maxY - minY) * BORDER * WIDEST_SCREEN);
  const depthM = Math.max(maxY - minY + 2 * marginM, ((maxX - minX) * BORDER) / NARROWEST_SCREEN);
  const pointsAlong = (sideM: number, cellM: number): number => Math.ceil(sideM / cellM) + 1;
  let cellM = Math.max(FINEST_CELL_M, Math.floor(Math.sqrt((widthM * depthM) / MOST_GRID_POINTS)));
  while (pointsAlong(widthM, cellM) * pointsAlong(depthM, cellM) > MOST_GRID_POINTS) cellM++;
  const columns = pointsAlong(widthM, cellM);
  const rows = pointsAlong(depthM, cellM);
  const west = Math.round((minX + maxX - (columns - 1) * cellM) / 2);
  const south = Math.round((minY + maxY - (rows - 1) * cellM) / 2);
  return {
    minX: west,
    minY: south,
    maxX: west + (columns - 1) * cellM,
    maxY: south + (rows - 1) * cellM,
    columns,
    rows,
    cellM,
  };
}

export function gridPoint({ minX, minY, columns, cellM }: Grid, index: number): Vector {
  return { x: minX + (index % columns) * cellM, y: minY + Math.floor(index / columns) * cellM };
}

/** Calls `visit` with the index and position of every grid point within `radiusM` of a place. */
export function visitDisc(
  grid: Grid,
  centre: Vector,
  radiusM: number,
  visit: (index: number, x: number, y: number) => void,
): void {
  const { minX, minY, columns, rows, cellM } = grid;
  const firstColumn = Math.max(0, Math.ceil((centre.x - radiusM - minX) / cellM));
  const lastColumn = Math.min(columns - 1, Math.floor((centre.x + radiusM - minX) / cellM));
  const lastRow = Math.min(rows - 1, Math.floor((centre.y + radiusM - minY) / cellM));
  for (let row = Math.max(0, Math.ceil((centre.y - radiusM - minY) / cellM)); row <= lastRow; row++) {
    for (let column = firstColumn; column <= lastColumn; column++) {
      const x = minX + column * cellM;
      const y = minY + row * cellM;
      if (magnitude(x - centre.x, y - centre.y) <= radiusM) visit(row * columns + column, x, y);
    }
  }
}

/** Interpolates one of the grid's fields. Beyond the grid it has the value at the nearest edge. */
export function sampleGrid(
  { minX, minY, columns, rows, cellM }: Grid,
  field: Float32Array,
  x: number,
  y: number,
): number {
  const across = clamp((x - minX) / cellM, 0, columns - 1);
  const up = clamp((y - minY) / cellM, 0, rows - 1);
  const column = Math.min(columns - 2, Math.floor(across));
  const row = Math.min(rows - 2, Math.floor(up));
  const below = row * columns + column;
  const above = below + columns;
  const share = across - column;
  return lerp(lerp(field[below], field[below + 1], share), lerp(field[above], field[above + 1], share), up - row);
}
