import { createBotRace, driveTick } from '../../shared/src/bots/bot-race.ts';
import type { SkillSetting } from '../../shared/src/bots/skills.ts';
import { runFieldRace } from '../../shared/src/game/field-race.ts';
import { speedOf } from '../../shared/src/physics/car.ts';
import { HIT_TICKS, type ItemState } from '../../shared/src/physics/items.ts';
import { MAX_CARS } from '../../shared/src/race/grid.ts';
import type { Race } from '../../shared/src/race/race.ts';
import { standings } from '../../shared/src/race/standings.ts';
import type { LinedTrack } from './bot-races.ts';
import { changesIn } from './closeness.ts';

const LAPS = 3;

/** The same bots on the same grid, with items or without. */
export function raceOfBots({ track, line }: LinedTrack, mode: 'race' | 'party', skill: SkillSetting, seed: string) {
  const leaders = changesIn((race) => standings(race)[0]);
  let hits = 0;
  const afterStep = (race: Race) => {
    leaders.afterStep(race);
    hits += race.cars.filter(({ hitTicks }) => hitTicks === HIT_TICKS).length;
  };
  const options = { skill, bots: MAX_CARS, laps: LAPS, grid: 'mixed', seed, mode, afterStep } as const;
  const { race, grid } = runFieldRace(track, line, options);
  const byPace = [...grid.keys()].sort((a, b) => grid[a].pace - grid[b].pace);
  return { race, hits, leadChanges: leaders.count, winnerRank: byPace.indexOf(standings(race)[0]) };
}

/** What one hit or one boost at a place on the lap does to a lone bot's time, in seconds lost. */
export function costOf({ track, line }: LinedTrack, effect: Partial<ItemState>, lapShare: number) {
  const timeWith = (given: Partial<ItemState>) => {
    const bot = { name: 'Ada', skill: 'pro', temperament: 'careful', pace: 1.1 } as const;
    const driven = createBotRace(track, line, [bot], 3, 'cost');
    const [entrant] = driven.race.entrants;
    const fromM = (0.2 + lapShare) * track.lengthM;
    while (entrant.progressM < fromM) driveTick(driven);
    Object.assign(entrant.car, given);
    // Far enough to be back up to speed, and no further, as a bot then makes up lost time.
    const toM = fromM + 7 * speedOf(entrant.car) + 60;
    while (entrant.progressM < toM) driveTick(driven);
    return driven.race.timeS;
  };
  return timeWith(effect) - timeWith({});
}
