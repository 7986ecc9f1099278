import type { WeatherSetting } from '../../../../../shared/src/physics/weather.ts';

/** What a race is called in a list, such as "Party in the wet". */
export function raceTitle(mode: string, weather: WeatherSetting): string {
  const conditions = { dry: '', wet: ' in the wet', changing: ', changing weather' }[weather];
  return mode[0].toUpperCase() + mode.slice(1) + conditions;
}
