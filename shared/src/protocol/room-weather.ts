import type { RacingLine } from '../bots/racing-line.ts';
import { drawWeather, type Weather, type WeatherSetting } from '../physics/weather.ts';
import { weatherIn } from '../world/rainfall.ts';
import type { Theme } from '../world/theme.ts';

/** A room and its clients each work this out from what they already share, so no weather is synced. */
export function weatherOfRace(
  roomId: string,
  raceNumber: number,
  { weather, laps }: { weather: WeatherSetting; laps: number },
  { theme, line }: { theme: Theme; line: RacingLine },
): Weather {
  return drawWeather(weatherIn(theme, weather), `${roomId}/${raceNumber}`, laps * line.lapTimeS);
}
