import { driveTick, takeControls } from '../bots/bot-race.ts';
import type { Driver } from '../bots/driver.ts';
import { createRacer } from '../bots/racer/racer.ts';
import { lineIn, type RacingLine } from '../bots/racing-line.ts';
import type { Temperament } from '../bots/roster.ts';
import type { Skill } from '../bots/skills.ts';
import { drawWeather, weatherAtStart, type Weather, type WeatherSetting } from '../physics/weather.ts';
import type { GridOrder } from '../race/grid.ts';
import { isRaceOver, type Race } from '../race/race.ts';
import { raceResults, type RaceResult } from '../race/results.ts';
import { createQualifying, leadingM, startClockAtLine } from '../race/run-up.ts';
import { standings } from '../race/standings.ts';
import type { Track } from '../track/track.ts';
import { chooseField, orderGrid, type GridEntrant, type FieldOptions } from '../field/field.ts';
import { followPaces, performanceOf, watchPaces } from '../field/pace-watch.ts';
import { learnPace, type PlayerPace } from '../field/player-pace.ts';
import { modeNamed } from './modes/modes.ts';

export interface FieldRaceOptions extends Omit<FieldOptions, 'raceSeed'> {
  readonly laps: number;
  readonly grid: GridOrder;
  /** For a `points` grid. Without it, nobody has any. */
  readonly pointsOf?: (entrant: GridEntrant) => number;
  /** `race` and `dry` unless given. */
  readonly mode?: string;
  readonly weather?: WeatherSetting;
  /** Takes a person's place. */
  readonly guest?: { readonly driver: Driver; readonly pace: PlayerPace | undefined };
  readonly afterStep?: (race: Race) => void;
}

export interface FieldRace {
  readonly race: Race;
  readonly grid: readonly GridEntrant[];
  /** The guest's, with what this race showed. */
  readonly pace: PlayerPace | undefined;
}

/** A result, and who drove it. The guest has no skill or temperament. */
export interface NamedResult extends RaceResult {
  name: string;
  skill: Skill | null;
  temperament: Temperament | null;
}

const GUEST = { name: 'Driver', skill: null, temperament: null };

/** A room's race with no room: the same field, grid and matching, as fast as the machine allows. */
export function runFieldRace(track: Track, dryLine: RacingLine, options: FieldRaceOptions): FieldRace {
  const { guest, laps } = options;
  const mode = modeNamed(options.mode ?? 'race');
  // One seed on many tracks must not draw the same grid each time.
  const raceSeed = `${options.seed}/${Math.round(1000 * track.lengthM)}`;
  const weather = drawWeather(options.weather ?? 'dry', raceSeed, laps * dryLine.lapTimeS);
  const line = lineIn(weather, track, dryLine);
  const driversOf = (grid: readonly GridEntrant[]): Driver[] =>
    grid.map(({ bot, person }) => (person && guest ? guest.driver : createRacer(line, bot, `${raceSeed}/${bot.name}`)));
  const people = guest ? [{ id: 'guest', pace: guest.pace }] : [];
  let grid = orderGrid(
    chooseField(track, line, people, { ...options, raceSeed }),
    options.grid,
    raceSeed,
    options.pointsOf,
  );
  if (options.grid === 'qualifying') {
    grid = qualify(track, line, weatherAtStart(weather), driversOf(grid)).map((slot) => grid[slot]);
  }

  const race = mode.start({ track, line, carCount: grid.length, laps, contact: true, weather, seed: raceSeed });
  const { deadlineS } = race;
  const driven = { race, drivers: driversOf(grid) };
  const watch = watchPaces(race, line, grid);
  while (!mode.isOver(race)) {
    takeControls(driven);
    mode.step(race);
    followPaces(watch, race);
    options.afterStep?.(race);
    // With only bots, nobody is kept waiting, so a winner does not bring the time limit forward.
    if (!guest) race.deadlineS = deadlineS;
  }
  const shown =
    guest &&
    performanceOf(
      watch,
      race,
      grid.findIndex(({ person }) => person),
    );
  return { race, grid, pace: shown ? learnPace(guest.pace, shown) : guest?.pace };
}

/** The winner first. */
export function namedResults({ race, grid }: FieldRace): NamedResult[] {
  return raceResults(race).map(({ position, ...result }) => {
    const { person, bot } = grid[result.grid - 1];
    const { name, skill, temperament } = person ? GUEST : bot;
    return { position, name, skill, temperament, ...result };
  });
}

/** The drivers' numbers, quickest first. */
function qualify(track: Track, line: RacingLine, weather: Weather, drivers: readonly Driver[]): number[] {
  const race = createQualifying(track, line, drivers.length, weather);
  while (!isRaceOver(race)) {
    const beforeM = leadingM(race);
    driveTick({ race, drivers });
    startClockAtLine(race, beforeM);
  }
  return standings(race);
}
