/** A symmetric matrix round a loop, in which each unknown is tied to the next two. */
export interface BandMatrix {
  readonly diagonal: Float64Array;
  /** The entries at (i, i + 1) and at (i, i + 2). */
  readonly next: Float64Array;
  readonly afterNext: Float64Array;
}

/**
 * Solves a positive definite system by LDLᵀ in linear time, overwriting the matrix and leaving the answer in `values`.
 * The two unknowns before `first` are held at zero, which opens the loop into a plain band.
 */
export function solveBand({ diagonal, next, afterNext }: BandMatrix, values: Float64Array, first: number): void {
  const count = values.length;
  for (let k = 0; k < count - 2; k++) {
    const i = (first + k) % count;
    const second = (i + 1) % count;
    const third = (i + 2) % count;
    const near = next[i] / diagonal[i];
    const far = afterNext[i] / diagonal[i];
    diagonal[second] -= near * next[i];
    next[second] -= near * afterNext[i];
    diagonal[third] -= far * afterNext[i];
    values[second] -= near * values[i];
    values[third] -= far * values[i];
  }
  values[(first + count - 2) % count] = 0;
  values[(first + count - 1) % count] = 0;
  for (let k = count - 3; k >= 0; k--) {
    const i = (first + k) % count;
    values[i] = (values[i] - next[i] * values[(i + 1) % count] - afterNext[i] * values[(i + 2) % count]) / diagonal[i];
  }
}
