import { z } from 'zod';
import type { Driver } from '../../shared/src/bots/driver.ts';
import { SKILL_SETTINGS, type SkillSetting } from '../../shared/src/bots/skills.ts';
import { carOfStyle } from '../../shared/src/cars/builtin-cars.ts';
import type { PlayerPace } from '../../shared/src/field/player-pace.ts';
import { readPace } from '../../shared/src/field/read-pace.ts';
import { namedResults, runFieldRace, type NamedResult } from '../../shared/src/game/field-race.ts';
import { modeNamed } from '../../shared/src/game/modes/modes.ts';
import { MAX_CARS } from '../../shared/src/race/grid.ts';
import { MAX_LAPS } from '../../shared/src/race/race.ts';
import { checkedOptions } from '../../shared/src/text/checks.ts';
import type { Track } from '../../shared/src/track/track.ts';
import { lineFor, raceOptions, weatherOn, type RaceOptions } from './race-options.ts';

export interface BotRaceOptions extends RaceOptions {
  /** `matched` unless given. */
  skill?: SkillSetting;
  /** 0 to 12, and 11 unless given. As in a room, a twelfth bot gives way to the driver. */
  bots?: number;
  /** 1 to 20, and unless given 3, or 5 for `endurance`. */
  laps?: number;
  /** What the driver's last race in this car gave. */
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

const optionsSchema = raceOptions.extend({
  skill: z.enum(SKILL_SETTINGS).default('matched'),
  bots: z
    .int()
    .min(0)
    .max(MAX_CARS)
    .default(MAX_CARS - 1),
  laps: z.int().min(1).max(MAX_LAPS).optional(),
  pace: z.custom<PlayerPace>(readPace, 'Give the pace from an earlier race, unchanged').nullish(),
});

/** Throws a `RangeError` that names a bad option. */
export function raceAgainstBots(track: Track, driver: Driver, unchecked: BotRaceOptions): BotRace {
  const options = checkedOptions(optionsSchema, unchecked);
  const race = runFieldRace(track, lineFor(track, options.car ?? carOfStyle(track.style)), {
    ...options,
    laps: options.laps ?? modeNamed(options.mode).usualLaps,
    weather: weatherOn(track, options.weather),
    grid: 'mixed',
    guest: { driver, pace: options.pace ?? undefined },
  });
  const results = namedResults(race);
  return { position: results.findIndex(({ skill }) => skill === null) + 1, results, pace: race.pace ?? null };
}
