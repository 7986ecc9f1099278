import { expect, test } from '@jest/globals';
import { MODES } from '../../../../shared/src/game/modes/modes.ts';
import { offlineGame } from '../../../support/offline-game.ts';
import { openTestStore } from '../../../support/store.ts';

test('a room plays whatever mode is in the list: its start, its tick, its end, its order and its points', async () => {
  const store = await openTestStore();
  Object.assign(MODES, {
    backToFront: {
      usualLaps: 3,
      start: (setup) => ({ ...MODES.race.start({ ...setup, laps: 9 }), steps: 0 }),
      step: (race) => (MODES.race.step(race), race.steps++),
      isOver: (race) => race.steps >= 120,
      standings: () => [2, 1, 0],
      points: () => [1, 2, 3],
    },
  });
  const { state, runUntil, writer } = await offlineGame(store, { Ada: undefined }, { mode: 'backToFront', bots: 2 });
  runUntil(() => state.phase === 'results');
  expect([state.laps, state.tick - state.startTick]).toEqual([9, 120]);
  expect(state.entrants.map(({ position, points }) => `${position}:${points}`)).toEqual(['3:1', '2:2', '1:3']);
  await writer.close();
  await store.close();
});
