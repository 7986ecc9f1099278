import { z } from 'zod';
import { SKILLS, type Skill } from '../bots/skills.ts';
import { BUILTIN_CARS_BY_NAME, describeKnownCars } from '../cars/builtin-cars.ts';
import type { CarModel } from '../cars/car-model.ts';
import { carSchema } from '../cars/car-schema.ts';
import { TICK_RATE } from '../physics/car.ts';
import { WEATHER_SETTINGS, type WeatherSetting } from '../physics/weather.ts';
import { LONGEST_SEED, type GenerateOptions } from '../protocol/generator.ts';
import { MAX_CARS } from '../race/grid.ts';
import { MAX_LAPS } from '../race/race.ts';
import { checkedOptions } from '../text/checks.ts';
import type { TrackData } from '../track/track-data.ts';
import type { Track } from '../track/track.ts';

/** The generator's seed, its options, or a track of your own. */
type TrackChoice = string | number | GenerateOptions | TrackData | Track;

export interface EnvironmentOptions {
  /** Each episode draws one. Unless given, the generator's default options. */
  tracks?: TrackChoice | readonly TrackChoice[];
  /** Generator options with no seed stand for the seeds from 1 to this. 16 unless given. */
  trackCount?: number;
  /** A built-in car's name, or the contents of a car file. Unless given, the one that the track's style is for. */
  car?: string | CarModel;
  /** `dry` unless given. */
  weather?: WeatherSetting;
  /** 0 to 11 of the game's bots, and 0 unless given. */
  rivals?: number;
  /** The rivals'. `mixed` unless given. */
  skill?: Skill | 'mixed';
  /** 1 to 20, and 1 unless given. */
  laps?: number;
  /** 1 to 60 sixtieths of a second. Unless given 3, which is how often a room sends its state. */
  ticksPerStep?: number;
}

/** Options with their defaults filled in. The tracks are still to be checked. */
export interface Settings extends Required<Omit<EnvironmentOptions, 'tracks' | 'car'>> {
  tracks: unknown[];
  car?: CarModel;
}

export const MOST_TRACKS_LISTED = 1000;
const MOST_TRACK_COUNT = 1_000_000;

function wholeNumber(least: number, most: number): z.ZodInt {
  const error = `Give a whole number from ${least} to ${most}.`;
  return z.int({ error }).min(least, { error }).max(most, { error });
}

const listError = `List 1 to ${MOST_TRACKS_LISTED} tracks.`;

const optionsSchema = z.strictObject({
  tracks: z
    .preprocess(
      (tracks): unknown => (Array.isArray(tracks) ? tracks : [tracks]),
      z.array(z.unknown()).min(1, listError).max(MOST_TRACKS_LISTED, listError),
    )
    .default([{}]),
  trackCount: wholeNumber(1, MOST_TRACK_COUNT).default(16),
  car: z
    .preprocess((car, context) => {
      if (typeof car === 'object') return car;
      const builtin = typeof car === 'string' && BUILTIN_CARS_BY_NAME.get(car);
      return builtin || context.addIssue(describeKnownCars(BUILTIN_CARS_BY_NAME));
    }, carSchema)
    .optional(),
  weather: z.enum(WEATHER_SETTINGS).default('dry'),
  rivals: wholeNumber(0, MAX_CARS - 1).default(0),
  skill: z.enum([...SKILLS, 'mixed']).default('mixed'),
  laps: wholeNumber(1, MAX_LAPS).default(1),
  ticksPerStep: wholeNumber(1, TICK_RATE).default(3),
});

/** Throws a `RangeError` that names a bad option. */
export function checkOptions(options: unknown): Settings {
  return checkedOptions(optionsSchema, options);
}

/** A number and its text are the same seed. */
export function checkSeed(seed: unknown): string {
  if (typeof seed === 'number' && Number.isFinite(seed)) return String(seed);
  if (typeof seed === 'string' && seed.length >= 1 && seed.length <= LONGEST_SEED) return seed;
  throw new RangeError(`seed: Give a finite number, or 1 to ${LONGEST_SEED} characters.`);
}
