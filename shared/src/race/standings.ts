import type { Entrant, Race } from './race.ts';

const POINTS = [25, 18, 15, 12, 10, 8, 6, 4, 2, 1];

/** Grid slots in race order: finishers by time, then the rest by progress. */
export function standings({ entrants }: Race): number[] {
  return entrants.map((_, slot) => slot).sort((a, b) => compareEntries(entrants[a], entrants[b]));
}

/** What a finisher scores; positions count from 1. */
export function pointsFor(position: number): number {
  return POINTS[position - 1] ?? 0;
}

function compareEntries(a: Entrant, b: Entrant): number {
  if (a.finishS === undefined && b.finishS === undefined) return b.progressM - a.progressM;
  return (a.finishS ?? Infinity) - (b.finishS ?? Infinity);
}
