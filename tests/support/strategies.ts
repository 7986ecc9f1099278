import { takeControls } from '../../shared/src/bots/bot-race.ts';
import { createRacer } from '../../shared/src/bots/racer/racer.ts';
import { botRoster } from '../../shared/src/bots/roster.ts';
import type { Skill } from '../../shared/src/bots/skills.ts';
import { enduranceMode } from '../../shared/src/game/modes/endurance/endurance-mode.ts';
import { TICK_S } from '../../shared/src/physics/car.ts';
import type { Compound } from '../../shared/src/physics/compounds.ts';
import { drawWeather, DRY, type Weather } from '../../shared/src/physics/weather.ts';
import { MAX_CARS } from '../../shared/src/race/grid.ts';
import type { Race } from '../../shared/src/race/race.ts';
import { pastEntry, pitLaneOf } from '../../shared/src/track/pit-lane.ts';
import type { LinedTrack } from './bot-races.ts';

/** The first set, and each later one with the share of the race at which to stop for it. */
export type Strategy = [first: Compound, ...stops: [share: number, tyres: Compound][]];

export const STRATEGIES = {
  'soft, no stop': ['soft'],
  'hard, no stop': ['hard'],
  'soft, soft': ['soft', [0.55, 'soft']],
  'soft, hard': ['soft', [0.4, 'hard']],
  'soft, soft, soft': ['soft', [0.36, 'soft'], [0.72, 'soft']],
} satisfies Record<string, Strategy>;

/** Overrules a car's crew. Call it before every step. */
export function followStrategy(race: Race, slot: number, [first, ...stops]: Strategy) {
  const { car, stints, progressM } = race.entrants[slot];
  const stop = race.ticks === 0 ? undefined : stops[stints.length - 1];
  enduranceMode.chooseTyres!(race as never, slot, stop?.[1] ?? first);
  // At the pit entry that is nearest to that share.
  car.isCalledIn = stop !== undefined && progressM > (stop[0] * race.laps - 0.5) * race.track.lengthM;
}

interface Options {
  laps?: number;
  skill?: Skill;
  weather?: Weather;
  afterStep?: (race: Race) => void;
}

/** One bot's endurance race, on a strategy or on its crew's calls. */
export function raceAlone({ track, line }: LinedTrack, strategy: Strategy | undefined, options: Options = {}) {
  const { laps = 5, skill = 'club', weather = DRY, afterStep } = options;
  const race = enduranceMode.start({ track, line, laps, weather, carCount: 1, contact: true, seed: 'alone' });
  const drivers = [createRacer(line, { name: skill, skill, temperament: 'careful' }, 'alone')];
  while (!enduranceMode.isOver(race)) {
    if (strategy) followStrategy(race, 0, strategy);
    takeControls({ race, drivers });
    enduranceMode.step(race);
    afterStep?.(race);
  }
  return race.entrants[0];
}

/** A bot's time from the pit lane's entry to its end, over its time along the road beside it. NaN if it missed the entry. */
export function stopLossS(lined: LinedTrack, skill: Skill) {
  const { track } = lined;
  const lane = pitLaneOf(track);
  const timeThrough = (strategy: Strategy) => {
    let ticks = 0;
    const afterStep = ({ entrants: [{ progressM, car }] }: Race) => {
      const pastM = pastEntry(lane, track, car.distanceM);
      if (Math.round(progressM / track.lengthM) === 1 && pastM > 0 && pastM < lane.lengthM) ticks++;
    };
    const { stints } = raceAlone(lined, strategy, { laps: 2, skill, afterStep });
    return stints.length === strategy.length ? ticks * TICK_S : NaN;
  };
  return timeThrough(['hard', [0.5, 'hard']]) - timeThrough(['hard']);
}

/** Where a bot finishes among matched ones in changing weather, on its crew's calls or on a strategy. */
export function placeInRain({ track, line }: LinedTrack, seed: string, strategy?: Strategy) {
  const slot = MAX_CARS / 2;
  const weather = drawWeather('changing', seed, 5 * line.lapTimeS);
  const race = enduranceMode.start({ track, line, laps: 5, weather, carCount: MAX_CARS, contact: true, seed });
  const drivers = botRoster(seed, MAX_CARS, 'club').map((bot) =>
    createRacer(line, { ...bot, pace: 1.2 }, seed + bot.name),
  );
  while (!enduranceMode.isOver(race)) {
    if (strategy) followStrategy(race, slot, strategy);
    takeControls({ race, drivers });
    enduranceMode.step(race);
  }
  return { race, place: enduranceMode.standings(race).indexOf(slot) + 1 };
}
