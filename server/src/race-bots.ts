import { z } from 'zod';
import type { Driver } from '../../shared/src/bots/driver.ts';
import { buildLine, optimiseLine, type RacingLine } from '../../shared/src/bots/racing-line.ts';
import { SKILL_SETTINGS, type SkillSetting } from '../../shared/src/bots/skills.ts';
import { namedResults, runFieldRace, type NamedResult } from '../../shared/src/field/field-race.ts';
import type { PlayerPace } from '../../shared/src/field/player-pace.ts';
import { readPace } from '../../shared/src/field/read-pace.ts';
import { MAX_CARS } from '../../shared/src/race/grid.ts';
import { MAX_LAPS } from '../../shared/src/race/race.ts';
import { describeIssue } from '../../shared/src/text/checks.ts';
import type { Track } from '../../shared/src/track/track.ts';

export interface BotRaceOptions {
  /** `matched` unless given. */
  skill?: SkillSetting;
  /** 0 to 12, and 11 unless given. As in a room, a twelfth bot gives way to the driver. */
  bots?: number;
  /** 1 to 20, and 3 unless given. */
  laps?: number;
  seed?: string | number;
  /** What the driver's last race gave. */
  pace?: PlayerPace | null;
}

export interface BotRace {
  /** The driver's, from 1. */
  position: number;
  /** The winner first. */
  results: NamedResult[];
  /** Plain data. Null until the driver has finished a lap of a track with corners. */
  pace: PlayerPace | null;
}

const MOST_SEED_LENGTH = 200;

const optionsSchema = z.object({
  skill: z.enum(SKILL_SETTINGS).default('matched'),
  bots: z
    .int()
    .min(0)
    .max(MAX_CARS)
    .default(MAX_CARS - 1),
  laps: z.int().min(1).max(MAX_LAPS).default(3),
  seed: z.union([z.string().max(MOST_SEED_LENGTH), z.number()]).default('1'),
  pace: z.custom<PlayerPace>(readPace, 'Give the pace from an earlier race, unchanged').nullish(),
});

const lines = new WeakMap<Track, RacingLine>();

/** Throws a `RangeError` that names a bad option. */
export function raceAgainstBots(track: Track, driver: Driver, unchecked: BotRaceOptions): BotRace {
  const { data: options, error } = optionsSchema.safeParse(unchecked);
  if (error) throw new RangeError(describeIssue(error));
  const line = lines.get(track) ?? buildLine(track, optimiseLine(track));
  lines.set(track, line);
  const guest = { driver, pace: options.pace ?? undefined };
  const race = runFieldRace(track, line, { ...options, seed: String(options.seed), grid: 'mixed', guest });
  const results = namedResults(race);
  return { position: results.findIndex(({ skill }) => skill === null) + 1, results, pace: race.pace ?? null };
}
