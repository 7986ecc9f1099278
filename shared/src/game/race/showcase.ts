import { pick, type Random } from '../../geometry/random.ts';
import type { WeatherSetting } from '../../physics/weather.ts';
import type { RoomSettings } from '../../protocol/messages.ts';
import { MODE_NAMES } from '../../protocol/modes.ts';

/** Dry more often than not, as that is when the racing is closest. */
const WEATHERS: readonly WeatherSetting[] = ['dry', 'dry', 'dry', 'wet', 'changing'];

type Show = Pick<RoomSettings, 'mode' | 'weather'>;

/** What the showcase races next: never the last race's mode, nor its rain. The track brings the car. */
export function nextShow(last: Show, random: Random): Show {
  const modes = MODE_NAMES.filter((name) => name !== last.mode);
  const weathers = WEATHERS.filter((weather) => weather === 'dry' || weather !== last.weather);
  return { mode: pick(random, modes), weather: pick(random, weathers) };
}
