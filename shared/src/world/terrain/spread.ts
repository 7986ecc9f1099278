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
    const parentOf = (i: number): number => ((i / columns) >> 1) * coarseColumns + ((i % columns) >> 1);
    for (let i = 0; i < values.length; i++) {
      if (!isPinned[i]) continue;
      // A running mean of the pinned children, counted in `isPinned`.
      const parent = parentOf(i);
      coarse.values[parent] += (values[i] - coarse.values[parent]) / ++coarse.isPinned[parent];
    }
    solve(coarse, coarseColumns, 3 * sweeps);
    for (let i = 0; i < values.length; i++) if (!isPinned[i]) values[i] = coarse.values[parentOf(i)];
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
      for (let i = first; i <= last; i++) {
        if (isPinned[i]) continue;
        values[i] =
          (values[i > first ? i - 1 : i] + values[i < last ? i + 1 : i] + values[i - south] + values[i + north]) / 4;
      }
    }
  }
}
