const SWEEPS = 4;
const SOFTENING_SWEEPS = 3;
const COARSEST_SIDE = 4;

/** Values on a grid, of which only the pinned ones are known. */
export interface Pinned {
  values: Float32Array;
  isPinned: Uint8Array;
}

/** Fills in the rest, in place, smoothly from the pinned values, like a membrane stretched over them. */
export function spreadPinned(field: Pinned, columns: number): void {
  solve(field, columns, SWEEPS);
  // A membrane creases where it is pinned, so let go of it for a moment.
  relax({ values: field.values, isPinned: new Uint8Array(field.values.length) }, columns, SOFTENING_SWEEPS);
}

/** Starts from the answer on a grid of half the size, so a few sweeps are enough and the whole takes linear time. */
function solve(field: Pinned, columns: number, sweeps: number): void {
  const { values, isPinned } = field;
  const rows = values.length / columns;
  if (Math.min(columns, rows) > COARSEST_SIDE) {
    const coarseColumns = Math.ceil(columns / 2);
    const size = coarseColumns * Math.ceil(rows / 2);
    const coarse: Pinned = { values: new Float32Array(size), isPinned: new Uint8Array(size) };
    for (let row = 0, i = 0; row < rows; row++) {
      for (let column = 0; column < columns; column++, i++) {
        if (!isPinned[i]) continue;
        // A running mean of the pinned children, counted in `isPinned`.
        const parent = (row >> 1) * coarseColumns + (column >> 1);
        coarse.values[parent] += (values[i] - coarse.values[parent]) / ++coarse.isPinned[parent];
      }
    }
    solve(coarse, coarseColumns, 3 * sweeps);
    for (let row = 0, i = 0; row < rows; row++) {
      for (let column = 0; column < columns; column++, i++) {
        if (!isPinned[i]) values[i] = coarse.values[(row >> 1) * coarseColumns + (column >> 1)];
      }
    }
  }
  relax(field, columns, sweeps);
}

/** Moves each value that is not pinned to the mean of its four neighbours. */
export function relax({ values, isPinned }: Pinned, columns: number, sweeps: number): void {
  for (let sweep = 0; sweep < sweeps; sweep++) {
    for (let first = 0; first < values.length; first += columns) {
      const last = first + columns - 1;
      const south = first > 0 ? columns : 0;
      const north = last + 1 < values.length ? columns : 0;
      // Each value waits for the one to its west, so that one stays out of memory and is added last.
      for (let i = first, west = values[first]; i <= last; i++) {
        if (isPinned[i]) west = values[i];
        else
          values[i] = west = Math.fround(
            (values[i < last ? i + 1 : i] + values[i - south] + values[i + north] + west) / 4,
          );
      }
    }
  }
}
