import type { Entrant, Race } from './race.ts';

const POINTS = [25, 18, 15, 12, 10, 8, 6, 4, 2, 1];

/** Grid slots in race order: finishers by time, then the rest by progress, then those eliminated, the latest first. */
export function standings({ entrants }: Race, progressOf = (entrant: Entrant): number => entrant.progressM): number[] {
  return entrants.map((_, slot) => slot).sort((a, b) => compareEntries(entrants[a], entrants[b], progressOf));
}

/** What a finisher scores; positions count from 1. */
export function pointsFor(position: number): number {
  return POINTS[position - 1] ?? 0;
}

function compareEntries(a: Entrant, b: Entrant, progressOf: (entrant: Entrant) => number): number {
  if (a.eliminatedS !== b.eliminatedS) return (b.eliminatedS ?? Infinity) - (a.eliminatedS ?? Infinity);
  if (a.finishS === undefined && b.finishS === undefined) return progressOf(b) - progressOf(a);
  return (a.finishS ?? Infinity) - (b.finishS ?? Infinity);
}
