import { BUILTIN_CARS } from '../../cars/builtin-cars.ts';
import { pick, type Random } from '../../geometry/random.ts';
import type { WeatherSetting } from '../../physics/weather.ts';
import { SHOWCASE_SETTINGS, type RoomSettings } from '../../protocol/messages.ts';
import { MODE_NAMES } from '../modes/modes.ts';

/** Dry more often than not, as that is when the racing is closest. */
const WEATHERS: readonly WeatherSetting[] = ['dry', 'dry', 'dry', 'wet', 'changing'];
/** Enough for a pit stop. */
const ENDURANCE_LAPS = 4;

/** What the showcase races next: never the last race's car or mode, nor its rain. */
export function nextShow(
  last: Pick<RoomSettings, 'car' | 'mode' | 'weather'>,
  random: Random,
): Pick<RoomSettings, 'car' | 'mode' | 'weather' | 'laps'> {
  const mode = pick(
    random,
    MODE_NAMES.filter((name) => name !== last.mode),
  );
  return {
    mode,
    car: pick(
      random,
      BUILTIN_CARS.filter(({ name }) => name !== last.car),
    ).name,
    weather: pick(
      random,
      WEATHERS.filter((weather) => weather === 'dry' || weather !== last.weather),
    ),
    laps: mode === 'endurance' ? ENDURANCE_LAPS : SHOWCASE_SETTINGS.laps,
  };
}
