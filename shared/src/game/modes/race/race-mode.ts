import { createRace, isRaceOver, stepRace, turnContactOff } from '../../../race/race.ts';
import { pointsFor, standings } from '../../../race/standings.ts';
import type { Mode } from '../mode.ts';

/** First over the line after so many laps. */
export const raceMode: Mode = {
  usualLaps: 3,
  start({ track, line, carCount, laps, contact, weather }) {
    const race = createRace(track, carCount, laps, { model: line.model, conditions: { weather, lineM: line.offsetM } });
    if (!contact) turnContactOff(race);
    return race;
  },
  step: stepRace,
  isOver: isRaceOver,
  standings,
  points(race) {
    const order = standings(race);
    return race.entrants.map(({ finishS }, slot) => (finishS === undefined ? 0 : pointsFor(order.indexOf(slot) + 1)));
  },
};
