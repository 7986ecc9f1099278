import { expect, test } from '@jest/globals';
import { publishStandings } from '../../../../shared/src/game/live-race/timing-board.ts';
import { raceMode } from '../../../../shared/src/game/modes/race/race-mode.ts';
import { TICK_RATE } from '../../../../shared/src/physics/car.ts';
import { EntrantState, RoomState } from '../../../../shared/src/protocol/state.ts';
import { createRace, stepRace } from '../../../../shared/src/race/race.ts';
import { oval } from '../../../support/tracks.ts';

test('the gap of a car that stands still goes on growing', () => {
  const race = createRace(oval(1000), 2, 1);
  const state = new RoomState();
  state.entrants.push(new EntrantState(), new EntrantState());
  race.cars[0].controls.throttle = 1;
  const gapAfter = (seconds: number) => {
    for (let tick = 0; tick < seconds * TICK_RATE; tick++) stepRace(race);
    publishStandings(state, raceMode, race, true);
    return state.entrants[1].gapS;
  };
  const firstS = gapAfter(3);
  expect(gapAfter(2) - firstS).toBeCloseTo(2);
});

test('an entrant says why its car is a ghost, and rounds what it owes up', () => {
  const race = createRace(oval(), 1, 1);
  const state = new RoomState();
  state.entrants.push(new EntrantState());
  race.entrants[0].owedS = 0.42;
  while (race.timeS < 5) stepRace(race);
  publishStandings(state, raceMode, race, false);
  expect(state.entrants[0].toJSON()).toMatchObject({ ghostReason: 'stopped', owedTenths: 5 });
});
