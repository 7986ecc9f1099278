/**
 * Solves a symmetric, positive definite system by elimination, spoiling its arguments.
 * `rows[i][k]` is the entry in row i and column i + k, and those further from the diagonal are zero.
 */
export function solveBanded(rows: Float64Array[], values: Float64Array): Float64Array {
  const size = rows.length;
  rows.forEach((row, i) => {
    for (let k = 1; k < row.length && i + k < size; k++) {
      const factor = row[k] / row[0];
      for (let j = k; j < row.length; j++) rows[i + k][j - k] -= factor * row[j];
      values[i + k] -= factor * values[i];
    }
  });
  for (let i = size - 1; i >= 0; i--) {
    for (let k = 1; k < rows[i].length && i + k < size; k++) values[i] -= rows[i][k] * values[i + k];
    values[i] /= rows[i][0];
  }
  return values;
}
