import type { Bounds } from './vector.ts';

/** Cells further apart than this may share a bucket, which costs time but misses nothing. */
const CELLS_PER_SIDE = 1 << 14;

/** An index that can be searched while it grows, which a packed tree cannot. */
export class SpatialHash<Item> {
  readonly #cellM: number;
  readonly #buckets = new Map<number, Item[]>();

  constructor(cellM: number) {
    this.#cellM = cellM;
  }

  add(item: Item, { minX, minY, maxX, maxY }: Bounds): void {
    const cellM = this.#cellM;
    for (let row = Math.floor(minY / cellM); row * cellM <= maxY; row++) {
      for (let column = Math.floor(minX / cellM); column * cellM <= maxX; column++) {
        const key = keyOf(row, column);
        if (!this.#buckets.get(key)?.push(item)) this.#buckets.set(key, [item]);
      }
    }
  }

  /** Whether any item in or near the box passes the test, which may see an item more than once. */
  some({ minX, minY, maxX, maxY }: Bounds, test: (item: Item) => boolean): boolean {
    const cellM = this.#cellM;
    for (let row = Math.floor(minY / cellM); row * cellM <= maxY; row++) {
      for (let column = Math.floor(minX / cellM); column * cellM <= maxX; column++) {
        const bucket = this.#buckets.get(keyOf(row, column));
        if (bucket) for (let i = 0; i < bucket.length; i++) if (test(bucket[i])) return true;
      }
    }
    return false;
  }

  /** Every item in the box, and some near it. */
  near(box: Bounds): Set<Item> {
    const found = new Set<Item>();
    this.some(box, (item) => !found.add(item));
    return found;
  }
}

function keyOf(row: number, column: number): number {
  return (row & (CELLS_PER_SIDE - 1)) * CELLS_PER_SIDE + (column & (CELLS_PER_SIDE - 1));
}

export function boxRound(x: number, y: number, reachM: number): Bounds {
  return { minX: x - reachM, minY: y - reachM, maxX: x + reachM, maxY: y + reachM };
}
