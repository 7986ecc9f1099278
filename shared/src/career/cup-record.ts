import type { Pattern } from '../protocol/players.ts';
import type { CareerAnswer } from '../protocol/records.ts';
import { isTrophy, LADDER, patternOf } from './ladder.ts';

export const CUP_RECORD_VERSION = 1;

/** One driver's cup so far. */
export interface CupRow {
  name: string;
  colour: string;
  number: number;
  isBot: boolean;
  points: number;
  /** In each race so far; 0 for one that they missed or did not finish. */
  places: number[];
}

/** What is stored of a player and one cup of the career. */
export interface CupRecord {
  version: typeof CUP_RECORD_VERSION;
  /** Their best at the end of the cup; null until they have reached it. */
  place: number | null;
  /** Of the attempt under way; empty if there is none. The player's row has no name, which is kept only once. */
  table: CupRow[];
}

/** By the cup's id. */
export type Career = Partial<Record<string, CupRecord>>;

/** A later result replaces the attempt under way, and never takes a trophy away. */
export function updatedRecord(old: CupRecord | undefined, latest: CupRecord): CupRecord {
  const places = [old?.place, latest.place].filter((place) => typeof place === 'number');
  return { ...latest, place: places.length > 0 ? Math.min(...places) : null };
}

/** For two players who become one: the better place, and the attempt that has got further. */
export function mergedRecord(kept: CupRecord | undefined, added: CupRecord): CupRecord {
  return kept && racesRunIn(kept.table) >= racesRunIn(added.table)
    ? updatedRecord(added, kept)
    : updatedRecord(kept, added);
}

export function racesRunIn(table: readonly CupRow[]): number {
  return table.at(0)?.places.length ?? 0;
}

export function patternsEarned(career: Career): Pattern[] {
  return LADDER.filter(({ id }) => isTrophy(career[id]?.place)).map(patternOf);
}

export function describeCareer(career: Career): CareerAnswer {
  const cups: CareerAnswer['cups'] = {};
  for (const [id, record] of Object.entries(career)) {
    if (record) cups[id] = { place: record.place, racesRun: racesRunIn(record.table) };
  }
  return { cups, patterns: patternsEarned(career) };
}
