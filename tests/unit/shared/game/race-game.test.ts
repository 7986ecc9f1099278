import { afterEach, beforeEach, expect, test } from '@jest/globals';
import type { Store } from '../../../../server/src/store/store.ts';
import { takeSeat } from '../../../../shared/src/game/seats.ts';
import { until } from '../../../support/clients.ts';
import { offlineGame } from '../../../support/offline-game.ts';
import { newToken } from '../../../support/records.ts';
import { openTestStore } from '../../../support/store.ts';

let store: Store;
beforeEach(async () => void (store = await openTestStore()));
afterEach(() => store.close());

async function loneResults(isPrivate: boolean) {
  const room = await offlineGame(store, { Ada: undefined }, { laps: 1, bots: 0 });
  room.state.private = isPrivate;
  room.runUntil(() => room.state.phase === 'results');
  await room.writer.close();
  return room;
}

test('results count down at once in a public room', async () => {
  const { state } = await loneResults(false);
  expect(state.endTick).toBeGreaterThan(state.tick);
});

test('results wait three minutes for someone alone in a private room', async () => {
  const { state, runUntil } = await loneResults(true);
  const shownTick = state.tick;
  runUntil(() => state.endTick > 0);
  expect([state.phase, state.tick - shownTick]).toEqual(['results', 180 * 60]);
});

test('a second driver starts the countdown', async () => {
  const { state, tick } = await loneResults(true);
  takeSeat(state, 'Ben', {});
  tick();
  expect(state.endTick).toBeGreaterThan(state.tick);
});

test('qualifying is driven as ghosts, and its times are the grid of a race with contact', async () => {
  const room = await offlineGame(store, { Ada: undefined }, { laps: 1, bots: 4, skill: 'mixed', grid: 'qualifying' });
  const { state } = room;
  room.runUntil(() => state.phase === 'race');
  expect([state.qualifying, ...state.cars.map(({ ghost }) => ghost)]).toEqual(Array(6).fill(true));
  room.runUntil(() => !state.qualifying && state.phase === 'race');
  const timesS = state.entrants.map(({ qualifyingS }) => qualifyingS);
  expect(timesS).toEqual(timesS.toSorted((a, b) => a - b));
  expect(timesS[0]).toBeGreaterThan(0);
  expect(state.entrants[4].skill).toBe('novice');
  expect([state.raceNumber, state.cars.some(({ ghost }) => ghost)]).toEqual([1, false]);
  await room.writer.close();
});

test('with contact off, every car is a ghost', async () => {
  const room = await offlineGame(store, { Ada: undefined }, { laps: 1, bots: 2, contact: false });
  room.runUntil(() => room.state.tick === 600);
  expect([room.state.phase, ...room.state.cars.map(({ ghost }) => ghost)]).toEqual(['race', true, true, true]);
  await room.writer.close();
});

test('a player takes their level and their rivals to another room', async () => {
  const token = newToken();
  async function race() {
    const room = await offlineGame(store, { Ada: token }, { laps: 1, bots: 5, skill: 'matched' });
    const { state } = room;
    await until(() => (room.tick(), state.phase === 'countdown'));
    const before = state.players.get('Ada')!.level;
    const rivals = state.entrants.filter(({ rivalOf }) => rivalOf === 'Ada').map(({ name }) => name);
    room.runUntil(() => state.phase === 'results');
    await room.writer.close();
    return { before, after: state.players.get('Ada')!.level, rivals: rivals.sort() };
  }
  const first = await race();
  expect([first.before, first.after > 50, first.rivals.length]).toEqual([0, true, 2]);
  expect(await race()).toMatchObject({ before: first.after, rivals: first.rivals });
});
