interface Target {
  atLeast?: number;
  atMost?: number;
}

/** Prints a figure. One that misses its target is marked, and fails the run. */
export function report(label: string, value: number, unit = '', target?: Target): void {
  const figure = `${Number(value.toPrecision(value >= 1000 ? 6 : 3))} ${unit}`;
  let verdict = '';
  if (target) {
    const { atLeast, atMost } = target;
    const isMet = value >= (atLeast ?? -Infinity) && value <= (atMost ?? Infinity);
    const bound =
      atMost === undefined
        ? `at least ${atLeast}`
        : atLeast === undefined
          ? `at most ${atMost}`
          : `${atLeast} to ${atMost}`;
    verdict = `${isMet ? 'meets' : 'MISSES'} ${bound}`;
    if (!isMet) process.exitCode = 1;
  }
  console.log(`  ${label.padEnd(62)} ${figure.padEnd(16)} ${verdict}`.trimEnd());
}

/** Prints the median of some figures, and their range. */
export function reportSpread(label: string, values: readonly number[], unit = '', target?: Target): void {
  const [least, most] = [Math.min(...values), Math.max(...values)].map((value) => Number(value.toPrecision(3)));
  report(`${label} (${least} to ${most})`, percentile(values, 0.5), unit, target);
}

export function percentile(values: readonly number[], share: number): number {
  const sorted = values.toSorted((a, b) => a - b);
  return sorted[Math.min(sorted.length - 1, Math.max(0, Math.ceil(share * sorted.length) - 1))];
}

/** This thread's CPU time for some work, which other programs on the machine disturb less than the clock. */
export function cpuMs(work: () => void): number {
  const before = process.threadCpuUsage();
  work();
  const { user, system } = process.threadCpuUsage(before);
  return (user + system) / 1000;
}
