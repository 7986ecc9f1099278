import { patternsEarned } from '../career/cup-record.ts';
import { TROPHY_PATTERNS, type Pattern } from '../protocol/players.ts';
import type { RecordStore } from './host.ts';

/** The pattern that a player asks for, unless it takes a trophy that the store does not show them to have. */
export async function earnedPattern(
  records: RecordStore,
  keyHash: string | undefined,
  wanted: Pattern | undefined,
): Promise<Pattern | undefined> {
  if (!TROPHY_PATTERNS.some((pattern) => pattern === wanted)) return wanted;
  const career = keyHash === undefined ? {} : await records.findCareer(keyHash).catch(() => ({}));
  return patternsEarned(career).find((pattern) => pattern === wanted);
}
