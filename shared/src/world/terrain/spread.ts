const SWEEPS = 6;
const SOFTENING_SWEEPS = 3;
const COARSEST_SIDE = 4;

/** Fills in every NaN smoothly from the known values round it, like a membrane stretched over them. */
export function spreadKnown(known: Float32Array, columns: number): Float32Array {
  const values = solve(known, columns, known.length / columns);
  // A membrane creases where it is pinned, so let go of it for a moment.
  const free = new Float32Array(known.length).fill(NaN);
  relax(values, free, columns, SOFTENING_SWEEPS);
  return values;
}

/** Starts from the answer on a grid of half the size, so a few sweeps are enough and the whole takes linear time. */
function solve(known: Float32Array, columns: number, rows: number): Float32Array {
  const values = known.map((value) => value || 0);
  if (Math.min(columns, rows) > COARSEST_SIDE) {
    const coarseColumns = Math.ceil(columns / 2);
    const coarseRows = Math.ceil(rows / 2);
    const parentOf = (i: number): number => (Math.floor(i / columns) >> 1) * coarseColumns + ((i % columns) >> 1);
    const sums = new Float32Array(coarseColumns * coarseRows);
    const counts = new Uint8Array(sums.length);
    for (let i = 0; i < known.length; i++) {
      if (Number.isNaN(known[i])) continue;
      sums[parentOf(i)] += known[i];
      counts[parentOf(i)]++;
    }
    const coarse = solve(
      sums.map((sum, i) => (counts[i] > 0 ? sum / counts[i] : NaN)),
      coarseColumns,
      coarseRows,
    );
    for (let i = 0; i < known.length; i++) if (Number.isNaN(known[i])) values[i] = coarse[parentOf(i)];
  }
  relax(values, known, columns, SWEEPS);
  return values;
}

/** Moves each value that is not known to the mean of its four neighbours. */
function relax(values: Float32Array, known: Float32Array, columns: number, sweeps: number): void {
  for (let sweep = 0; sweep < sweeps; sweep++) {
    for (let first = 0; first < values.length; first += columns) {
      const last = first + columns - 1;
      const south = first > 0 ? columns : 0;
      const north = last + 1 < values.length ? columns : 0;
      for (let i = first; i <= last; i++) {
        if (!Number.isNaN(known[i])) continue;
        values[i] =
          (values[i > first ? i - 1 : i] + values[i < last ? i + 1 : i] + values[i - south] + values[i + north]) / 4;
      }
    }
  }
}
