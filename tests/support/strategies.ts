import { takeControls } from '../../shared/src/bots/bot-race.ts';
import { createRacer } from '../../shared/src/bots/racer/racer.ts';
import type { Skill } from '../../shared/src/bots/skills.ts';
import { enduranceMode } from '../../shared/src/game/modes/endurance/endurance-mode.ts';
import type { Compound } from '../../shared/src/physics/compounds.ts';
import { DRY, type Weather } from '../../shared/src/physics/weather.ts';
import type { Race } from '../../shared/src/race/race.ts';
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
