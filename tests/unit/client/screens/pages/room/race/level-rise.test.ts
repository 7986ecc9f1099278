import { expect, test } from '@jest/globals';
import { signal } from '@preact/signals';
import type { RaceView } from '../../../../../../../client/src/net/room-view.ts';
import { watchLevel } from '../../../../../../../client/src/screens/pages/room/race/level-rise.ts';

const view = (phase: string, level: number, finishS?: number) =>
  ({ phase, me: { level }, ownSlot: 0, entrants: [{ slot: 0, finishS }] }) as RaceView;

test.each([
  ['a rise with the results', [view('race', 30), view('results', 34, 60)], 4],
  ['a rise at the player’s own finish', [view('race', 30), view('race', 34, 60), view('results', 34, 60)], 4],
  ['a stored level that arrives late', [view('countdown', 0), view('race', 30), view('results', 30, 60)], 0],
  ['the race after a rise', [view('race', 30), view('results', 34, 60), view('race', 34), view('results', 34, 60)], 0],
  ['a page reloaded at the results', [view('results', 34, 60)], 0],
])('%s', (_, views, expected) => {
  const [room, rise] = [signal(views[0]), signal(0)];
  watchLevel(room, rise);
  for (const next of views) room.value = next;
  expect(rise.value).toBe(expected);
});
