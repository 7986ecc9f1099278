import {
  BODIES,
  CAR_FORMAT_VERSION,
  CAR_NAME,
  CAR_RANGES,
  COUNTED_FIGURES,
  mismatchIn,
  MOST_CAR_TEXT,
  type CarFigures,
  type CarModel,
} from '../cars/car-model.ts';
import { COMPOUNDS, NEW_TREAD } from '../physics/compounds.ts';
import { NEVER_S, type Weather } from '../physics/weather.ts';
import { MAX_LAPS } from '../race/race.ts';
import type { Stint } from '../race/stints.ts';
import { choice, fields, list, matching, number, refuse, text, whole } from './read-fields.ts';

export function readModel(value: unknown): CarModel {
  const car = fields(value, 'car');
  const figures = Object.fromEntries(
    Object.entries(CAR_RANGES).map(([field, limits]) => [
      field,
      (COUNTED_FIGURES.includes(field) ? whole : number)(car[field], `car’s ${field}`, ...limits),
    ]),
  ) as Record<keyof CarFigures, number>;
  const mismatch = mismatchIn(figures);
  if (mismatch) refuse(`car’s ${mismatch.field}`);
  return {
    version: choice(car.version, 'car’s version', [CAR_FORMAT_VERSION]),
    name: matching(car.name, 'car’s name', CAR_NAME),
    title: text(car.title, 'car’s title', MOST_CAR_TEXT.title),
    about: text(car.about, 'car’s about', MOST_CAR_TEXT.about),
    body: choice(car.body, 'car’s body', BODIES),
    ...figures,
  };
}

export function readWeather(value: unknown): Weather {
  const weather = fields(value, 'weather');
  const rainFromS = number(weather.rainFromS, 'weather', -NEVER_S, NEVER_S);
  return {
    rainFromS,
    rainToS: number(weather.rainToS, 'weather', rainFromS, NEVER_S),
    dryingS: number(weather.dryingS, 'weather', 0.001, NEVER_S),
  };
}

export function readStints(value: unknown): Stint[] {
  return list(value, 'stints', 1, MAX_LAPS + 1).map((item) => {
    const { tyres, fromS, tread } = fields(item, 'stints');
    return {
      tyres: choice(tyres, 'stints', COMPOUNDS),
      fromS: number(fromS, 'stints', 0, NEVER_S),
      tread: whole(tread, 'stints', 0, NEW_TREAD),
    };
  });
}
