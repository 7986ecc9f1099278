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

  add(item: Item, box: Bounds): void {
    this.#someKey(box, (key) => {
      const bucket = this.#buckets.get(key);
      if (bucket) bucket.push(item);
      else this.#buckets.set(key, [item]);
      return false;
    });
  }

  /** Whether any item in or near the box passes the test, which may see an item more than once. */
  some(box: Bounds, test: (item: Item) => boolean): boolean {
    return this.#someKey(box, (key) => this.#buckets.get(key)?.some(test) ?? false);
  }

  /** Every item in the box, and some near it. */
  near(box: Bounds): Set<Item> {
    const found = new Set<Item>();
    this.some(box, (item) => !found.add(item));
    return found;
  }

  #someKey({ minX, minY, maxX, maxY }: Bounds, test: (key: number) => boolean): boolean {
    const mask = CELLS_PER_SIDE - 1;
    for (let row = Math.floor(minY / this.#cellM); row * this.#cellM <= maxY; row++) {
      for (let column = Math.floor(minX / this.#cellM); column * this.#cellM <= maxX; column++) {
        if (test((row & mask) * CELLS_PER_SIDE + (column & mask))) return true;
      }
    }
    return false;
  }
}

export function boxRound(x: number, y: number, reachM: number): Bounds {
  return { minX: x - reachM, minY: y - reachM, maxX: x + reachM, maxY: y + reachM };
}
