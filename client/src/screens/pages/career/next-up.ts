import { isTrophy, LADDER } from '../../../../../shared/src/career/ladder.ts';
import { LESSON_ID } from '../../../../../shared/src/career/lesson.ts';
import type { CareerAnswer } from '../../../../../shared/src/protocol/records.ts';

/** The id of what to race next: a cup that is under way, or else the first above the player's highest trophy. */
export function nextUp({ cups }: CareerAnswer): string {
  const underWay = LADDER.findLast(({ id }) => (cups[id]?.racesRun ?? 0) > 0);
  if (underWay) return underWay.id;
  if (Object.keys(cups).length === 0) return LESSON_ID;
  const above = LADDER.at(LADDER.findLastIndex(({ id }) => isTrophy(cups[id]?.place)) + 1);
  return (above ?? LADDER.find(({ id }) => cups[id]?.place !== 1) ?? LADDER[LADDER.length - 1]).id;
}
