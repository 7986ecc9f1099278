import { driveToFinish } from '../../shared/src/bots/bot-race.ts';
import type { Driver } from '../../shared/src/bots/driver.ts';
import { buildLine, lineIn } from '../../shared/src/bots/racing-line.ts';
import { carOfStyle } from '../../shared/src/cars/builtin-cars.ts';
import { modeNamed } from '../../shared/src/game/modes/modes.ts';
import { drawWeather } from '../../shared/src/physics/weather.ts';
import { MAX_LAPS } from '../../shared/src/race/race.ts';
import { raceResults, type RaceResult } from '../../shared/src/race/results.ts';
import { checkedOptions } from '../../shared/src/text/checks.ts';
import type { Track } from '../../shared/src/track/track.ts';
import { lineFor, raceOptions, weatherOn, type RaceOptions } from './race-options.ts';

/** Throws a `RangeError` that names a bad option. */
export function raceOwnDrivers(
  track: Track,
  drivers: readonly Driver[],
  laps: number,
  unchecked: RaceOptions,
): RaceResult[] {
  if (!Number.isInteger(laps) || laps < 1 || laps > MAX_LAPS) throw new RangeError(`A race is 1 to ${MAX_LAPS} laps.`);
  const { seed, car = carOfStyle(track.style), ...options } = checkedOptions(raceOptions, unchecked);
  const mode = modeNamed(options.mode);
  // Only rain and tyre wear need the racing line, which takes longer to find than a short race takes to run.
  const isPlain = options.weather === 'dry' && !mode.chooseTyres;
  const dryLine = isPlain ? buildLine(track, new Float64Array(track.count), car) : lineFor(track, car);
  const weather = drawWeather(weatherOn(track, options.weather), seed, laps * dryLine.lapTimeS);
  const line = lineIn(weather, track, dryLine);
  const race = mode.start({ track, line, carCount: drivers.length, laps, contact: true, weather, seed });
  return raceResults(driveToFinish({ race, drivers }, () => mode.step(race)));
}
