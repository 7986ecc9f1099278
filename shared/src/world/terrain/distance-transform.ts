/**
 * Each cell's exact Euclidean distance, in cells, from the nearest marked one, in linear time.
 * The method is Felzenszwalb and Huttenlocher's: distances down each column, then the lower envelope of their
 * parabolas along each row. At least one cell must be marked.
 */
export function distanceTransform(marked: Uint8Array, columns: number): Float32Array {
  const rows = marked.length / columns;
  const distances = new Float32Array(marked.length);
  for (let i = 0; i < marked.length; i++) {
    distances[i] = marked[i] ? 0 : i < columns ? columns + rows : distances[i - columns] + 1;
  }
  for (let i = marked.length - columns - 1; i >= 0; i--) {
    distances[i] = Math.min(distances[i], distances[i + columns] + 1);
  }

  const squared = new Float64Array(columns);
  const apexes = new Int32Array(columns);
  const lowestFrom = new Float64Array(columns);
  const crossing = (a: number, b: number): number => (squared[b] + b * b - squared[a] - a * a) / (2 * (b - a));
  for (let first = 0; first < marked.length; first += columns) {
    for (let x = 0; x < columns; x++) squared[x] = distances[first + x] * distances[first + x];
    let last = 0;
    lowestFrom[0] = -Infinity;
    for (let x = 1; x < columns; x++) {
      let from = crossing(apexes[last], x);
      while (from <= lowestFrom[last]) from = crossing(apexes[--last], x);
      apexes[++last] = x;
      lowestFrom[last] = from;
    }
    for (let x = columns - 1; x >= 0; x--) {
      while (lowestFrom[last] > x) last--;
      const across = x - apexes[last];
      distances[first + x] = Math.sqrt(across * across + squared[apexes[last]]);
    }
  }
  return distances;
}
