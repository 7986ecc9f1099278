import { LANE_TILES, type Corner, type TileRect } from './tiles.ts';

/** 0 runs along a row, from column to column, and 1 along a column. */
export type Axis = 0 | 1;

/** A garage or a yard. */
export interface Space extends TileRect {
  room: number;
  isIndoors: boolean;
}

export interface Boundary {
  kind: 'wall' | 'fence' | 'door';
  from: Corner;
  to: Corner;
}

const OUTSIDE = -2;
const LANE = -1;

/** What each tile is part of, and which edges between tiles are open. Unlike tiles have a wall between them. */
export class FloorPlan {
  readonly #size: Corner;
  readonly #spaces: readonly Space[];
  readonly #owners: Int32Array;
  /** For each axis, whether the way into a tile from the one before it is open. */
  readonly #open: [Uint8Array, Uint8Array];

  constructor(columns: number, rows: number, spaces: readonly Space[]) {
    this.#size = [columns, rows];
    this.#spaces = spaces;
    const tiles = (columns + 2) * (rows + 2);
    this.#owners = new Int32Array(tiles).fill(OUTSIDE);
    this.#open = [new Uint8Array(tiles), new Uint8Array(tiles)];
    spaces.forEach((space, owner) => {
      for (let row = space.row; row < space.row + space.rows; row++) {
        const first = this.#tile(0, space.column, row);
        this.#owners.fill(owner, first, first + space.columns);
      }
    });
  }

  /** Opens the edge that is crossed by stepping along `axis` into the tile at (`along`, `across`). */
  open(axis: Axis, along: number, across: number): void {
    this.#open[axis][this.#tile(axis, along, across)] = 1;
  }

  /** Lays a lane between two corners of one row or column, through any outer wall that it meets. */
  carve(from: Corner, to: Corner): void {
    const axis = from[1] === to[1] ? 0 : 1;
    const half = LANE_TILES / 2;
    const first = Math.min(from[axis], to[axis]) - half;
    const end = Math.max(from[axis], to[axis]) + half;
    for (let across = from[1 - axis] - half; across < from[1 - axis] + half; across++) {
      // A lane that starts on the front edge leads in from outside it.
      for (let along = Math.max(0, first); along < end; along++) {
        const tile = this.#tile(axis, along, across);
        if (this.#owners[tile] === OUTSIDE) this.#owners[tile] = LANE;
        if (along > first && this.#roomAt(tile) !== this.#roomAt(this.#tile(axis, along - 1, across)))
          this.open(axis, along, across);
      }
    }
  }

  hasDoor(column: number, row: number): boolean {
    const [alongRow, alongColumn] = this.#open;
    const tile = this.#tile(0, column, row);
    return (
      (alongRow[tile] | alongRow[tile + 1] | alongColumn[tile] | alongColumn[this.#tile(0, column, row + 1)]) === 1
    );
  }

  /** Walls, fences and doors, each as long as it can be. */
  boundaries(): Boundary[] {
    const found: Boundary[] = [];
    for (const axis of [0, 1] as const) {
      const corner = (along: number, across: number): Corner => (axis === 0 ? [along, across] : [across, along]);
      for (let along = 0; along <= this.#size[axis]; along++) {
        let run: Boundary | undefined;
        for (let across = 0; across < this.#size[1 - axis]; across++) {
          const kind = this.#boundaryAt(axis, along, across);
          if (kind !== run?.kind) {
            run = kind && { kind, from: corner(along, across), to: corner(along, across) };
            if (run) found.push(run);
          }
          if (run) run.to = corner(along, across + 1);
        }
      }
    }
    return found;
  }

  #boundaryAt(axis: Axis, along: number, across: number): Boundary['kind'] | undefined {
    const tile = this.#tile(axis, along, across);
    const owner = this.#owners[tile];
    const before = this.#owners[this.#tile(axis, along - 1, across)];
    if (owner === before) return undefined;
    if (this.#open[axis][tile]) return Math.max(owner, before) > LANE ? 'door' : undefined;
    return [owner, before].some((space) => space > LANE && this.#spaces[space].isIndoors) ? 'wall' : 'fence';
  }

  #roomAt(tile: number): number {
    const owner = this.#owners[tile];
    return owner > LANE ? this.#spaces[owner].room : owner;
  }

  /** The grid has a border of one tile, so that its edge needs no special case. */
  #tile(axis: Axis, along: number, across: number): number {
    return ((axis === 0 ? across : along) + 1) * (this.#size[0] + 2) + (axis === 0 ? along : across) + 1;
  }
}
