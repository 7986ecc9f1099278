import { isBotName } from '../bots/roster.ts';
import { MOST_RIVALS, MOST_SLACK, PACE_FORMAT_VERSION, RACES_KEPT, TOP_LEVEL, type PlayerPace } from './player-pace.ts';

const PACES = { least: 0.1, most: 100 };

/** Undefined unless the value is a whole pace of this version. */
export function readPace(value: unknown): PlayerPace | undefined {
  const { version, habits, recent, slack, level, rivals } = (value ?? {}) as Record<string, unknown>;
  const isSound =
    version === PACE_FORMAT_VERSION &&
    isList(habits, 3, 3, (share) => isBetween(share, 0, 1)) &&
    (habits as number[]).some((share) => share > 0.3) &&
    isList(recent, 1, RACES_KEPT, (pace) => isBetween(pace, PACES.least, PACES.most)) &&
    isBetween(slack, -MOST_SLACK, MOST_SLACK) &&
    isBetween(level, 1, TOP_LEVEL) &&
    isList(rivals, 0, MOST_RIVALS, isBotName);
  return isSound ? ({ version, habits, recent, slack, level, rivals } as PlayerPace) : undefined;
}

function isList(value: unknown, least: number, most: number, isItem: (item: unknown) => boolean): boolean {
  return Array.isArray(value) && isBetween(value.length, least, most) && Array.from(value).every(isItem);
}

function isBetween(value: unknown, least: number, most: number): boolean {
  return typeof value === 'number' && value >= least && value <= most;
}
