/** Each value replaced by the mean of those within `reach` samples of it, round a closed loop. */
export function smoothLoop(values: Float64Array, reach: number): Float64Array {
  const count = values.length;
  const half = Math.min(reach, Math.floor((count - 1) / 2));
  const smoothed = new Float64Array(count);
  let sum = 0;
  for (let k = -half; k <= half; k++) sum += values[(k + count) % count];
  for (let i = 0; i < count; i++) {
    smoothed[i] = sum / (2 * half + 1);
    sum += values[(i + half + 1) % count] - values[(i - half + count) % count];
  }
  return smoothed;
}

/** Lowers values, in place, until none exceeds a neighbour by more than `rise`. */
export function limitRise(values: Float64Array, rise: number): void {
  const count = values.length;
  for (let k = 1; k < 2 * count; k++) {
    values[k % count] = Math.min(values[k % count], values[(k - 1) % count] + rise);
  }
  for (let k = 2 * count - 2; k >= 0; k--) {
    values[k % count] = Math.min(values[k % count], values[(k + 1) % count] + rise);
  }
}

export interface Run {
  start: number;
  /** A run may pass the loop's end: take indices modulo its length. */
  length: number;
  label: number;
}

/** The longest stretches of a closed loop that share a label other than zero. */
export function runsOf(labels: ArrayLike<number>): Run[] {
  const count = labels.length;
  let first = 0;
  while (first < count && labels[first] === labels[(first + count - 1) % count]) first++;
  const runs: Run[] = [];
  for (let k = 0; k < count; k++) {
    const i = (first + k) % count;
    if (labels[i] === 0) continue;
    if (k > 0 && labels[i] === labels[(i + count - 1) % count]) runs[runs.length - 1].length++;
    else runs.push({ start: i, length: 1, label: labels[i] });
  }
  return runs;
}
