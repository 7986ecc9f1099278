import type { Driver } from '../../../shared/src/bots/driver.ts';
import { copyControls } from '../../../shared/src/physics/controls.ts';
import { spoilLap, type LapFault } from '../../../shared/src/race/lap-faults.ts';
import { isRaceOver, stepRace, type Race } from '../../../shared/src/race/race.ts';
import type { Heat } from './heat.ts';

/** About a millisecond of work. */
const TICKS_PER_SLICE = 30;

/**
 * The rest of a race, driven out faster than real time on a copy once only bots are left in it. People need not wait
 * for the tail of the field, and every time in the results is still one that was driven.
 */
export class RunOut {
  readonly race: Race;
  private readonly drivers: { bot: Driver; fault: LapFault }[];

  constructor(heat: Heat) {
    const { race } = heat;
    const entries = structuredClone(race.entries);
    this.race = { ...race, entries, cars: entries.map(({ car }) => car), firstPassS: [...race.firstPassS] };
    this.drivers = entries.map((_, slot) => ({ bot: heat.createBot(slot), fault: heat.botFault(slot) }));
  }

  advance(afterStep: (race: Race) => void): void {
    for (let tick = 0; tick < TICKS_PER_SLICE && !isRaceOver(this.race); tick++) {
      this.drivers.forEach(({ bot, fault }, slot) => {
        const entry = this.race.entries[slot];
        copyControls(bot.drive(entry.car, this.race), entry.car.controls);
        spoilLap(entry, fault);
      });
      stepRace(this.race);
      afterStep(this.race);
    }
  }
}
