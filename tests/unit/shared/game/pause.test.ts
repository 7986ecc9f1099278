import { afterEach, beforeEach, expect, test } from '@jest/globals';
import type { Store } from '../../../../server/src/store/store.ts';
import { TICK_RATE } from '../../../../shared/src/physics/car.ts';
import { RECONNECT_WINDOW_S } from '../../../../shared/src/protocol/messages.ts';
import { PHYSICS_VERSION } from '../../../../shared/src/race/physics-version.ts';
import { until } from '../../../support/clients.ts';
import { offlineGame } from '../../../support/offline-game.ts';
import { newToken } from '../../../support/records.ts';
import { openTestStore } from '../../../support/store.ts';

let store: Store;
beforeEach(async () => void (store = await openTestStore()));
afterEach(() => store.close());

/** Two seconds into a race, with each person on the page given. */
async function racing(pages: Record<string, string | undefined>, token?: string) {
  const tokens = Object.fromEntries(Object.keys(pages).map((name) => [name, token]));
  const room = await offlineGame(store, tokens, { laps: 2, bots: 2 });
  const { state, game } = room;
  for (const [name, page] of Object.entries(pages)) game.join(name, { name, page, keyHash: token });
  await until(() => (room.tick(), state.phase !== 'lobby'));
  const wait = (seconds: number) => Array.from({ length: seconds * TICK_RATE }, room.tick);
  wait(2);
  return {
    ...room,
    wait,
    ask: (name: string, paused: boolean) => game.commands.pause(name, { paused }),
    /** Whether anything moves in the next second. */
    isRunning() {
      const scene = () => JSON.stringify([state.cars, state.tick - state.startTick]);
      room.tick();
      const before = scene();
      wait(1);
      return scene() !== before;
    },
  };
}

test('a lone driver stops the race, and it goes on after a count; that lap counts for the race and sets no record', async () => {
  const room = await racing({ Ada: 'sofa' }, newToken());
  const { state } = room;
  room.ask('Ada', true);
  expect([room.isRunning(), state.paused]).toEqual([false, true]);
  room.wait(100);
  room.ask('Ada', false);
  expect([room.isRunning(), state.paused]).toEqual([false, false]);
  room.wait(2);
  expect(room.isRunning()).toBe(true);

  room.runUntil(() => state.phase === 'results');
  await room.writer.close();
  const { lapFaults, finishS, splitsS, points } = room.entrant('Ada');
  expect([[...lapFaults], finishS < 50, points > 0]).toEqual([['paused', ''], true, true]);
  const board = await store.laps.leaderboard({
    trackId: room.trackId,
    car: 'formula',
    physics: PHYSICS_VERSION,
    page: 1,
    perPage: 5,
  });
  expect(board.items).toMatchObject([{ timeS: splitsS[5] - splitsS[2] }]);
});

test.each([
  ['share a page', { Ada: 'sofa', Ben: 'sofa' }, false],
  ['are on two pages', { Ada: 'sofa', Ben: 'desk' }, true],
  ['name no page', { Ada: undefined, Ben: undefined }, true],
])('when two drivers %s and one asks for a pause', async (_, pages, isRunning) => {
  const room = await racing(pages);
  room.ask('Ben', true);
  expect([room.isRunning(), room.state.canPause]).toEqual([isRunning, !isRunning]);
});

test('a spectator ends a pause, and it comes back when they go', async () => {
  const room = await racing({ Ada: 'sofa' });
  room.ask('Ada', true);
  room.wait(1);
  room.game.join('Cy', { role: 'spectator', page: 'sofa' });
  room.wait(4);
  expect(room.isRunning()).toBe(true);
  room.game.leave('Cy');
  expect(room.isRunning()).toBe(false);
});

test('a dropped connection pauses, and coming back withdraws the wish of the page that dropped', async () => {
  const room = await racing({ Ada: 'sofa' });
  room.ask('Ada', true);
  room.game.setConnected('Ada', false);
  expect(room.isRunning()).toBe(false);
  room.game.setConnected('Ada', true);
  room.wait(4);
  expect([room.isRunning(), room.entrant('Ada').standIn]).toEqual([true, false]);
});

test.each([
  ['a page pauses the race', 'sofa', false],
  ['another program has a stand-in', undefined, true],
])('by falling silent, %s', async (_, page, goesOn) => {
  const room = await racing({ Ada: page });
  room.hands.clear();
  room.wait(2);
  expect([room.isRunning(), room.entrant('Ada').standIn]).toEqual([goesOn, goesOn]);
});

test('a paused room sends two patches a second, and expires after 30 minutes', async () => {
  const { game, ask, wait } = await racing({ Ada: 'sofa' });
  ask('Ada', true);
  wait(2);
  const silence = { size: 0, peek: () => [], next() {} };
  const patchesIn = (seconds: number) =>
    Array.from({ length: seconds * TICK_RATE }, () => game.advance(() => silence)).filter(Boolean).length;
  expect([patchesIn(1797), game.hasExpired]).toEqual([2 * 1797, false]);
  patchesIn(2);
  expect(game.hasExpired).toBe(true);
});

test('a stopping host waits for a driver who has paused or dropped, but only as long as a seat is held', async () => {
  const { game, state, ask, wait } = await racing({ Ada: 'sofa' });
  game.setConnected('Ada', false);
  wait(RECONNECT_WINDOW_S - 1);
  expect([state.paused, game.finishWithin(100), game.finishWithin(0)]).toEqual([true, true, false]);
  game.setConnected('Ada', true);
  wait(4);
  expect([state.phase, state.paused, game.finishWithin(100)]).toEqual(['race', false, true]);
  ask('Ada', true);
  wait(RECONNECT_WINDOW_S + 1);
  expect(game.finishWithin(100)).toBe(false);
});
