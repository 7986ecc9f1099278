export const TAU = 2 * Math.PI;

export function clamp(value: number, least: number, most: number): number {
  return value < least ? least : value > most ? most : value;
}

export function lerp(from: number, to: number, share: number): number {
  return from + (to - from) * share;
}

export function smoothstep(from: number, to: number, value: number): number {
  const share = clamp((value - from) / (to - from), 0, 1);
  return share * share * (3 - 2 * share);
}

/** The value's place in [0, period). */
export function wrap(value: number, period: number): number {
  const wrapped = value - period * Math.floor(value / period);
  return wrapped < period && wrapped >= 0 ? wrapped : 0;
}

/** The shortest signed way to cover `difference` round a loop of this period. */
export function shortestWay(difference: number, period: number): number {
  // Math.round has a branch that the processor cannot predict.
  return difference - period * Math.floor(difference / period + 0.5);
}

/** How far apart two places are, the shorter way round a loop of this period. */
export function gapRound(a: number, b: number, period: number): number {
  return Math.abs(shortestWay(a - b, period));
}

/** The same direction, in [-π, π]. */
export function wrapAngle(angle: number): number {
  return shortestWay(angle, TAU);
}

export function thousandths(value: number): number {
  // Adding zero turns -0 into 0.
  return Math.round(value * 1000) / 1000 + 0;
}
