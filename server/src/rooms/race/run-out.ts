import { driveTick } from '../../../../shared/src/bots/bot-race.ts';
import type { Driver } from '../../../../shared/src/bots/driver.ts';
import { spoilLap, type LapFault } from '../../../../shared/src/race/lap-faults.ts';
import { isRaceOver, type Race } from '../../../../shared/src/race/race.ts';
import type { Heat } from '../heat/heat.ts';

/** About a millisecond of work. */
const TICKS_PER_SLICE = 30;

/**
 * The rest of a race, driven out faster than real time on a copy once only bots are left in it. People need not wait
 * for the tail of the field, and every time in the results is still one that was driven.
 */
export class RunOut {
  readonly race: Race;
  private readonly drivers: Driver[];
  private readonly faults: LapFault[];

  constructor(heat: Heat) {
    const { race } = heat;
    const entrants = structuredClone(race.entrants);
    this.race = { ...race, entrants, cars: entrants.map(({ car }) => car), firstPassS: [...race.firstPassS] };
    this.drivers = entrants.map((_, slot) => heat.createBot(slot));
    this.faults = entrants.map((_, slot) => heat.botFault(slot));
  }

  advance(afterStep?: (race: Race) => void): void {
    const { race, drivers, faults } = this;
    for (let tick = 0; tick < TICKS_PER_SLICE && !isRaceOver(race); tick++) {
      race.entrants.forEach((entrant, slot) => spoilLap(entrant, faults[slot]));
      driveTick({ race, drivers });
      afterStep?.(race);
    }
  }
}
