import type { Driver } from '../../bots/driver.ts';
import { copyControls } from '../../physics/controls.ts';
import { spoilLap, type LapFault } from '../../race/lap-faults.ts';
import type { Race } from '../../race/race.ts';
import type { Mode } from '../modes/mode.ts';
import type { LiveRace } from './live-race.ts';

/** Every host has it, but no library of types that `shared` may use does. */
declare const structuredClone: <Value>(value: Value) => Value;

/** About a millisecond of work. */
const TICKS_PER_SLICE = 30;

/**
 * The rest of a race, driven out faster than real time on a copy once only bots are left in it. People need not wait
 * for the tail of the field, and every time in the results is still one that was driven.
 */
export class FastForward {
  readonly race: Race;
  private readonly mode: Mode;
  private readonly drivers: Driver[];
  private readonly faults: LapFault[];

  constructor(live: LiveRace) {
    const { track, ...rest } = live.race;
    this.race = { track, ...structuredClone(rest) };
    this.mode = live.mode;
    const { entrants } = this.race;
    this.drivers = entrants.map((_, slot) => live.createBot(slot));
    this.faults = entrants.map((_, slot) => live.botFault(slot));
  }

  advance(afterStep?: (race: Race) => void): void {
    const { race, mode, drivers, faults } = this;
    for (let tick = 0; tick < TICKS_PER_SLICE && !mode.isOver(race); tick++) {
      race.entrants.forEach((entrant, slot) => spoilLap(entrant, faults[slot]));
      race.cars.forEach((car, slot) => copyControls(drivers[slot].drive(car, race), car.controls));
      mode.step(race);
      afterStep?.(race);
    }
  }
}
