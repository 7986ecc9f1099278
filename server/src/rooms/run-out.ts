import type { Driver } from '../../../shared/src/bots/driver.ts';
import { copyControls } from '../../../shared/src/physics/controls.ts';
import { isRaceOver, stepRace, type Race } from '../../../shared/src/race/race.ts';

/** About a millisecond of work. */
const TICKS_PER_SLICE = 30;

/**
 * The rest of a race, driven out faster than real time on a copy once only bots are left in it. People need not wait
 * for the tail of the field, and every time in the results is still one that was driven.
 */
export class RunOut {
  readonly race: Race;
  private readonly drivers: Driver[];

  constructor(race: Race, createBot: (slot: number) => Driver) {
    const entries = structuredClone(race.entries);
    this.race = { ...race, entries, cars: entries.map(({ car }) => car), firstPassS: [...race.firstPassS] };
    this.drivers = entries.map((_, slot) => createBot(slot));
  }

  advance(): void {
    for (let tick = 0; tick < TICKS_PER_SLICE && !isRaceOver(this.race); tick++) {
      this.race.cars.forEach((car, slot) => copyControls(this.drivers[slot].drive(car, this.race), car.controls));
      stepRace(this.race);
    }
  }
}
