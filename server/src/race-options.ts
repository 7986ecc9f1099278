import { z } from 'zod';
import { buildLine, optimiseLine, type RacingLine } from '../../shared/src/bots/racing-line.ts';
import { BUILTIN_CARS_BY_NAME, DEFAULT_CAR } from '../../shared/src/cars/builtin-cars.ts';
import type { CarModel } from '../../shared/src/cars/car-model.ts';
import { carSchema } from '../../shared/src/cars/car-schema.ts';
import { WEATHER_SETTINGS, type WeatherSetting } from '../../shared/src/physics/weather.ts';
import { MODE_NAMES, type ModeName } from '../../shared/src/protocol/modes.ts';
import type { Track } from '../../shared/src/track/track.ts';
import { BUILTIN_THEMES } from '../../shared/src/world/builtin-themes.ts';
import { weatherIn } from '../../shared/src/world/rainfall.ts';

/** What both of the library's races take. */
export interface RaceOptions {
  /** A built-in car's name, or the contents of a car file. Unless given, the one that the track's style is for. */
  car?: string | CarModel;
  /** `dry` unless given. */
  weather?: WeatherSetting;
  /** `race` unless given. */
  mode?: ModeName;
  seed?: string | number;
}

const MOST_SEED_LENGTH = 200;

const builtinCar = z
  .enum([...BUILTIN_CARS_BY_NAME.keys()])
  .transform((name) => BUILTIN_CARS_BY_NAME.get(name) ?? DEFAULT_CAR);

export const raceOptions = z.object({
  // Not a union, whose message would name neither the known cars nor the bad field.
  car: z
    .unknown()
    .transform((car, context) => {
      const { data, error } = (typeof car === 'object' ? carSchema : builtinCar).safeParse(car);
      for (const issue of error?.issues ?? []) context.addIssue({ ...issue });
      return data ?? z.NEVER;
    })
    .optional(),
  weather: z.enum(WEATHER_SETTINGS).default('dry'),
  mode: z.enum(MODE_NAMES).default('race'),
  seed: z.union([z.string().max(MOST_SEED_LENGTH), z.number().transform(String)]).default('1'),
});

/** For each track, by the car's JSON. */
const lines = new WeakMap<Track, Map<string, RacingLine>>();

export function lineFor(track: Track, car: CarModel): RacingLine {
  const byCar = lines.get(track) ?? new Map<string, RacingLine>();
  const key = JSON.stringify(car);
  const line = byCar.get(key) ?? buildLine(track, optimiseLine(track, car), car);
  lines.set(track, byCar.set(key, line));
  return line;
}

/** A theme of the caller's own is taken to have rain. */
export function weatherOn(track: Track, wanted: WeatherSetting): WeatherSetting {
  const theme = BUILTIN_THEMES.find(({ name }) => name === track.data.theme);
  return theme ? weatherIn(theme, wanted) : wanted;
}
