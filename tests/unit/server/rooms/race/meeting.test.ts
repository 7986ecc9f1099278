import { afterEach, beforeEach, expect, test } from '@jest/globals';
import { takeSeat } from '../../../../../server/src/rooms/seats.ts';
import type { Store } from '../../../../../server/src/store/store.ts';
import { offlineMeeting } from '../../../../support/offline-meeting.ts';
import { openTestStore } from '../../../../support/store.ts';

let store: Store;
beforeEach(async () => void (store = await openTestStore()));
afterEach(() => store.close());

async function loneResults(isPrivate: boolean) {
  const room = await offlineMeeting(store, { Ada: undefined }, { laps: 1, bots: 0 });
  room.state.private = isPrivate;
  room.runUntil(() => room.state.phase === 'results');
  await room.archive.close();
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
