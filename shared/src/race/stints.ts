import type { Compound } from '../physics/compounds.ts';

/** A car's time on one set of tyres. */
export interface Stint {
  tyres: Compound;
  /** The race time at which they went on. */
  fromS: number;
  /** What was left of them when they came off, or is left now. */
  tread: number;
}

export function pitStopsOf(stints: readonly unknown[]): number {
  return Math.max(0, stints.length - 1);
}
