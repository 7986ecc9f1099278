import { between, randomStream } from '../geometry/random.ts';
import { clamp } from '../geometry/scalar.ts';

export const WEATHER_SETTINGS = ['dry', 'wet', 'changing'] as const;

export type WeatherSetting = (typeof WEATHER_SETTINGS)[number];

/** A race has one spell of rain, which may have begun long before it, or may never come. Times are the race's. */
export interface Weather {
  readonly rainFromS: number;
  readonly rainToS: number;
  /** How long the racing line takes to dry once the rain has stopped. */
  readonly dryingS: number;
}

/** Before or after any race. Unlike infinity, JSON can hold it. */
export const NEVER_S = 1e6;

export const DRY: Weather = { rainFromS: NEVER_S, rainToS: NEVER_S, dryingS: 1 };
export const WET: Weather = { rainFromS: -NEVER_S, rainToS: NEVER_S, dryingS: 1 };

/** Rain takes this long to build or fade, and the road this long to soak. */
const BUILDING_S = 6;
const SOAKING_S = 18;
/** Off the line, the road takes this many times as long to dry. */
const OFF_LINE_DRYING = 2.2;
/** An ordinary field takes about this many times the ideal lap. */
export const USUAL_PACE = 1.3;
/** In shares of the race: rain that comes to stay, rain that clears, and a shower. */
const SPELLS = [
  { from: [0.2, 0.5], lasts: [2, 2] },
  { from: [-1, -1], lasts: [1.12, 1.35] },
  { from: [0.12, 0.25], lasts: [0.25, 0.4] },
] as const;
const DRYING_SHARE = 0.14;

/** `idealS` is the whole race at the ideal lap, so that a change comes while it matters, however long the race. */
export function drawWeather(setting: WeatherSetting, seed: string, idealS: number): Weather {
  if (setting !== 'changing') return setting === 'wet' ? WET : DRY;
  const random = randomStream(seed, 'weather');
  const raceS = USUAL_PACE * idealS;
  const { from, lasts } = SPELLS[Math.floor(random() * SPELLS.length)];
  const [fromShare, lastsShare] = [from, lasts].map(([least, most]) => between(random, least, most));
  return {
    rainFromS: fromShare < 0 ? -NEVER_S : raceS * fromShare,
    rainToS: fromShare + lastsShare > 1 ? NEVER_S : raceS * (fromShare + lastsShare),
    dryingS: raceS * DRYING_SHARE,
  };
}

/** The weather of a race's start, held still. */
export function weatherAtStart(weather: Weather): Weather {
  return weather.rainFromS < 0 ? WET : DRY;
}

export function isSteady({ rainFromS, rainToS }: Weather): boolean {
  return Math.abs(rainFromS) === NEVER_S && rainToS === NEVER_S;
}

/** How hard it is raining, from 0 to 1. */
export function rainAt({ rainFromS, rainToS }: Weather, timeS: number): number {
  return ramp(timeS - rainFromS, BUILDING_S) * (1 - ramp(timeS - rainToS + BUILDING_S, BUILDING_S));
}

/** From 0 to 1, everywhere but on the racing line. */
export function wetnessAt(weather: Weather, timeS: number): number {
  return wetness(weather, timeS, OFF_LINE_DRYING * weather.dryingS);
}

export function lineWetnessAt(weather: Weather, timeS: number): number {
  return wetness(weather, timeS, weather.dryingS);
}

export function isWetBetween(weather: Weather, fromS: number, toS: number): boolean {
  return wetnessAt(weather, fromS) > 0 || (weather.rainFromS >= fromS && weather.rainFromS < toS);
}

function wetness({ rainFromS, rainToS }: Weather, timeS: number, dryingS: number): number {
  return ramp(Math.min(timeS, rainToS) - rainFromS, SOAKING_S) * (1 - ramp(timeS - rainToS, dryingS));
}

function ramp(sinceS: number, overS: number): number {
  return clamp(sinceS / overS, 0, 1);
}
