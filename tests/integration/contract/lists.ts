// The tests in this folder are the public surface, written out. Add to their lists; taking from one breaks somebody's program.
import { expect } from '@jest/globals';

export const words = (list: string) => list.trim().split(/\s+/);

export const having = (list: string) => expect.arrayContaining(words(list));

/** Every field of a value as a dotted path, with the items of an array under the array's own path. */
export function fieldsOf(value: unknown): string[] {
  if (Array.isArray(value)) return [...new Set(value.flatMap(fieldsOf))];
  if (typeof value !== 'object' || value === null || ArrayBuffer.isView(value)) return [];
  return Object.entries(value).flatMap(([key, inner]) => [key, ...fieldsOf(inner).map((path) => `${key}.${path}`)]);
}

/** `under('rows', 'rank name')` is `rows.rank rows.name`. */
export const under = (path: string, list: string) =>
  words(list)
    .map((field) => `${path}.${field}`)
    .join(' ');

export const TRACK = 'version name theme spline points';
export const VERDICT = `valid lengthM reasons ${under('laps', 'bot timeS offTrackS')}`;
export const RESULT = 'position grid finished totalS bestLapS offTrackS resets pitStops itemsUsed eliminated';
