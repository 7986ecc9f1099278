import { copyControls } from '../physics/controls.ts';
import { DRY } from '../physics/weather.ts';
import { createRace, isRaceOver, stepRace, type Race } from '../race/race.ts';
import type { Track } from '../track/track.ts';
import type { Driver } from './driver.ts';
import { createRacer } from './racer/racer.ts';
import type { RacingLine } from './racing-line.ts';
import type { BotProfile } from './roster.ts';

/** A race with a driver for each car, in grid order. */
export interface DrivenRace {
  readonly race: Race;
  readonly drivers: readonly Driver[];
}

export function createBotRace(
  track: Track,
  line: RacingLine,
  bots: readonly BotProfile[],
  laps: number,
  seed: string,
  weather = DRY,
): DrivenRace {
  const drivers = bots.map((bot, slot) => createRacer(line, bot, `${seed}/${slot}`));
  const conditions = { weather, lineM: line.offsetM };
  return { race: createRace(track, bots.length, laps, { model: line.model, conditions }), drivers };
}

export function takeControls({ race, drivers }: DrivenRace): void {
  for (let slot = 0; slot < drivers.length; slot++) {
    copyControls(drivers[slot].drive(race.cars[slot], race), race.cars[slot].controls);
  }
}

export function driveTick(driven: DrivenRace): void {
  takeControls(driven);
  stepRace(driven.race);
}

/** Nobody is kept waiting, so a winner does not bring the time limit forward as in a room. */
export function driveToFinish(driven: DrivenRace, step = stepRace): Race {
  const { race } = driven;
  const { deadlineS } = race;
  while (!isRaceOver(race)) {
    takeControls(driven);
    step(race);
    race.deadlineS = deadlineS;
  }
  return race;
}
