/** The field has this long to sort itself out before the first interval starts. */
const START_S = 10;
/** The intervals share out the first time, but none is longer than the second. */
const INTERVALS = { totalS: 165, longestS: 30 };

/** The last car is warned for this long. */
export const DROP_WARNING_S = 8;

/** When an elimination race of so many cars loses its next, once `outCount` have gone. */
export function nextDropS(carCount: number, outCount: number): number {
  const intervalS = Math.min(INTERVALS.longestS, Math.floor(INTERVALS.totalS / Math.max(1, carCount - 1)));
  return START_S + (outCount + 1) * intervalS;
}
