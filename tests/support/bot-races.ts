import { createBotRace, driveTick, driveToFinish } from '../../shared/src/bots/bot-race.ts';
import { buildLine, optimiseLine, type RacingLine } from '../../shared/src/bots/racing-line.ts';
import { botRoster, type BotProfile } from '../../shared/src/bots/roster.ts';
import type { Skill } from '../../shared/src/bots/skills.ts';
import { isWhollyOnRoad } from '../../shared/src/bots/validation/sensors.ts';
import { DEFAULT_CAR } from '../../shared/src/cars/builtin-cars.ts';
import type { CarModel } from '../../shared/src/cars/car-model.ts';
import { DRY, WET } from '../../shared/src/physics/weather.ts';
import { generateTrack } from '../../shared/src/generator/generate.ts';
import { MAX_CARS } from '../../shared/src/race/grid.ts';
import { isRaceOver, type RaceOptions } from '../../shared/src/race/race.ts';
import { standings } from '../../shared/src/race/standings.ts';
import { DIFFICULTIES } from '../../shared/src/styles/style.ts';
import { buildTrack } from '../../shared/src/track/build-track.ts';
import type { Track } from '../../shared/src/track/track.ts';
import { BUILTIN_THEMES } from '../../shared/src/world/builtin-themes.ts';
import { slowHands } from './slow-hands.ts';

export interface LinedTrack {
  track: Track;
  line: RacingLine;
  /** Dry unless given. */
  weather?: 'dry' | 'wet';
}

/** The same track for another car, in the dry or the wet. */
export function withCar({ track }: LinedTrack, model: CarModel, weather: 'dry' | 'wet' = 'dry'): LinedTrack {
  return { track, weather, line: buildLine(track, optimiseLine(track, model), model, weather === 'wet' ? 1 : 0) };
}

export function raceOptionsOn({ line, weather }: LinedTrack): RaceOptions {
  return { model: line.model, conditions: { weather: weather === 'wet' ? WET : DRY, lineM: line.offsetM } };
}

export function botRaceOn({ track, line, weather }: LinedTrack, bots: BotProfile[], laps: number, seed: string) {
  return createBotRace(track, line, bots, laps, seed, weather === 'wet' ? WET : DRY);
}

const LAPS = 3;
/** A knock is a closing speed above this, and those within a second count as one. */
const KNOCK_MS = 0.3;
const HARD_KNOCK_MS = 5;

export const withLine = (track: Track, model = DEFAULT_CAR): LinedTrack => ({
  track,
  line: buildLine(track, optimiseLine(track, model), model),
});

/** Successive numbers go through the difficulties and the themes; every tenth track is radial. */
export function generatedTrack(number: number): LinedTrack {
  const { name, surfaces } = BUILTIN_THEMES[Math.floor(number / DIFFICULTIES.length) % BUILTIN_THEMES.length];
  const shape =
    number % 10 === 9 ? { method: 'radial' as const } : { difficulty: DIFFICULTIES[number % DIFFICULTIES.length] };
  return withLine(
    buildTrack(generateTrack({ seed: `bots-${number}`, theme: name, ...shape }, surfaces).track, surfaces),
  );
}

export const isEasyOrMedium = (number: number) =>
  number % 10 !== 9 && DIFFICULTIES[number % DIFFICULTIES.length] !== 'hard';

/** The better of two flying laps alone, over the line's ideal. */
export function paceOf(lined: LinedTrack, skill: Skill, seed: string) {
  const { entrants } = driveToFinish(botRaceOn(lined, botRoster(seed, 1, skill), LAPS, seed));
  return Math.min(...entrants[0].lapTimesS.slice(1)) / lined.line.lapTimeS;
}

/** Three laps under a room's rules, time limit included. */
function runRace(lined: LinedTrack, bots: BotProfile[], seed: string) {
  const driven = botRaceOn(lined, bots, LAPS, seed);
  const { race } = driven;
  const lastKnockS = bots.map(() => -Infinity);
  const knocksMs: number[] = [];
  while (!isRaceOver(race)) {
    driveTick(driven);
    race.cars.forEach(({ impactMs }, slot) => {
      if (impactMs < KNOCK_MS || race.timeS < lastKnockS[slot] + 1) return;
      lastKnockS[slot] = race.timeS;
      knocksMs.push(impactMs);
    });
  }
  return { race, knocksMs };
}

export type RaceRun = ReturnType<typeof runRace>;

/** Twelve bots of all skills, in no order of speed. */
export const mixedRace = (lined: LinedTrack, seed: string) => runRace(lined, botRoster(seed, MAX_CARS, 'mixed'), seed);

/** An expert starting last among novices, and where it finished. */
export function chargeRace(lined: LinedTrack, seed: string) {
  const bots = botRoster(seed, MAX_CARS, 'novice');
  const run = runRace(lined, bots.with(-1, { ...bots[MAX_CARS - 1], skill: 'expert' }), seed);
  return { ...run, position: standings(run.race).indexOf(MAX_CARS - 1) + 1 };
}

/** Two laps alone by the scripted newcomer, and how they compare with a novice's. */
export function newcomerRun(lined: LinedTrack, seed: string) {
  const novice = () => botRaceOn(lined, botRoster(seed, 1, 'novice'), 2, seed);
  const { race } = novice();
  const drivers = [slowHands()];
  let isClean = true;
  while (!isRaceOver(race)) {
    driveTick({ race, drivers });
    isClean &&= isWhollyOnRoad(lined.track, race.cars[0]) && race.cars[0].impactMs === 0;
  }
  return { isClean, overNovice: race.entrants[0].finishS! / driveToFinish(novice()).entrants[0].finishS! };
}

export function tally(runs: RaceRun[]) {
  const entrants = runs.flatMap(({ race }) => race.entrants);
  const knocksMs = runs.flatMap((run) => run.knocksMs);
  const sum = (of: (entrant: (typeof entrants)[number]) => number) => entrants.reduce((total, e) => total + of(e), 0);
  const per100Laps = (count: number) => (100 * count) / (LAPS * entrants.length);
  return {
    unfinished: sum(({ finishS }) => Number(finishS === undefined)),
    resetsPer100Laps: per100Laps(sum(({ resets }) => resets)),
    offRoadShare: sum(({ offTrackS }) => offTrackS) / sum(({ finishS }) => finishS ?? 0),
    knocksPer100Laps: per100Laps(knocksMs.length),
    hardKnocksPer100Laps: per100Laps(knocksMs.filter((knockMs) => knockMs > HARD_KNOCK_MS).length),
  };
}
