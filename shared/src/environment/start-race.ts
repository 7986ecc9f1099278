import type { DrivenRace } from '../bots/bot-race.ts';
import type { Driver } from '../bots/driver.ts';
import { createRacer } from '../bots/racer/racer.ts';
import { lineIn } from '../bots/racing-line.ts';
import { carOfStyle } from '../cars/builtin-cars.ts';
import { chooseField, orderGrid } from '../field/field.ts';
import { drawWeather, DRY, WET } from '../physics/weather.ts';
import { createRace } from '../race/race.ts';
import { weatherIn } from '../world/rainfall.ts';
import type { Settings } from './options.ts';
import { racingLineOf, type ChosenTrack } from './track-source.ts';

export interface StartedRace extends DrivenRace {
  /** The learner's place on the grid. */
  readonly slot: number;
}

/** A room's race from a `mixed` grid, with the learner in a person's place. */
export function startRace(
  { track, theme }: ChosenTrack,
  settings: Settings,
  seed: string,
  learner: Driver,
): StartedRace {
  const { car: model = carOfStyle(track.style), laps, rivals, skill } = settings;
  const setting = theme ? weatherIn(theme, settings.weather) : settings.weather;
  // Only bots and a drying road need the racing line, which takes half as long to find as a track.
  if (rivals === 0 && setting !== 'changing') {
    const conditions = { weather: setting === 'wet' ? WET : DRY, lineM: [0] };
    return { race: createRace(track, 1, laps, { model, conditions }), drivers: [learner], slot: 0 };
  }
  const dryLine = racingLineOf(track, model);
  const weather = drawWeather(setting, seed, laps * dryLine.lapTimeS);
  const line = lineIn(weather, track, dryLine);
  const people = [{ id: 'learner', pace: undefined }];
  const grid = orderGrid(
    chooseField(track, line, people, { skill, bots: rivals, seed, raceSeed: seed }),
    'mixed',
    seed,
  );
  return {
    race: createRace(track, grid.length, laps, { model, conditions: { weather, lineM: line.offsetM } }),
    drivers: grid.map(({ bot, person }) => (person ? learner : createRacer(line, bot, `${seed}/${bot.name}`))),
    slot: grid.findIndex(({ person }) => person),
  };
}
