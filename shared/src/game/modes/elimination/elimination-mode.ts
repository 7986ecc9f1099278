import { roadSpeed, type Car } from '../../../physics/car.ts';
import { copyControls, neutralControls } from '../../../physics/controls.ts';
import { nextDropS } from '../../../race/drop-times.ts';
import { finish, isDone, MAX_LAPS, stepRace, withdraw, type Entrant, type Race } from '../../../race/race.ts';
import { pointsFor, standings } from '../../../race/standings.ts';
import type { Mode } from '../mode.ts';
import { raceMode } from '../race/race-mode.ts';

/** The last car drops out at intervals, until one is left. */
export const eliminationMode: Mode = {
  ...raceMode,

  start(setup) {
    const race = raceMode.start({ ...setup, laps: MAX_LAPS });
    // Eliminations end the race, unless the lap is so short that the laps run out first.
    return { ...race, deadlineS: nextDropS(setup.carCount, setup.carCount) };
  },

  step(race) {
    for (const { car, eliminatedS } of race.entrants) if (eliminatedS !== undefined) park(car);
    stepRace(race);
    const running = race.entrants.filter((entrant) => !isDone(entrant));
    const outCount = race.entrants.filter(({ eliminatedS }) => eliminatedS !== undefined).length;
    if (running.length === 0 || race.timeS < nextDropS(race.entrants.length, outCount)) return;

    const order = standingsWithDebts(race).map((slot) => race.entrants[slot]);
    if (order.length > 1) eliminate(order[order.length - 1 - outCount], race.timeS);
    if (outCount + 2 < order.length || isDone(order[0])) return;
    finish(race, order[0], race.timeS);
    race.laps = order[0].lapTimesS.length + 1;
  },

  standings: standingsWithDebts,

  points(race) {
    const order = standingsWithDebts(race);
    return race.entrants.map((entrant, slot) => (isDone(entrant) ? pointsFor(order.indexOf(slot) + 1) : 0));
  },
};

/** Time owed for a cut counts at once, or a cut just before a drop would save a place. */
function standingsWithDebts(race: Race): number[] {
  return standings(race, ({ progressM, owedS, car }) => progressM - owedS * roadSpeed(car, race.track));
}

function eliminate(entrant: Entrant, timeS: number): void {
  entrant.eliminatedS = timeS;
  withdraw(entrant);
}

function park(car: Car): void {
  copyControls(neutralControls(), car.controls);
  car.speedLimitMs = 0;
}
