import { afterAll, beforeAll, expect, jest, test } from '@jest/globals';
import { signal } from '@preact/signals';
import type { RaceView } from '../../../../../../../client/src/net/room-view.ts';
import { watchForFinish } from '../../../../../../../client/src/screens/pages/room/race/finish-moment.ts';

beforeAll(() => void jest.useFakeTimers());
afterAll(() => void jest.useRealTimers());

const view = (phase: string, finishS?: number) => ({ phase, ownSlot: 0, entrants: [{ slot: 0, finishS }] }) as RaceView;

function watch(first: RaceView) {
  const [room, isOn] = [signal(first), signal(false)];
  watchForFinish(room, isOn);
  return { room, isOn };
}

test('a finish that ends the race has its moment, which later news does not prolong', () => {
  const { room, isOn } = watch(view('race'));
  room.value = view('results', 60);
  jest.advanceTimersByTime(2000);
  room.value = view('results', 60);
  expect(isOn.value).toBe(true);
  jest.advanceTimersByTime(1000);
  expect(isOn.value).toBe(false);
});

test.each([
  ['a driver who ran out of time', view('race'), view('results')],
  ['a driver who finished earlier', view('race', 60), view('results', 60)],
  ['a qualifying lap', { ...view('race'), isQualifying: true }, { ...view('race', 60), isQualifying: true }],
  ['a page reloaded at the results', view('results', 60), view('results', 60)],
])('%s has no such moment', (_, before, after) => {
  const { room, isOn } = watch(before);
  room.value = after;
  expect(isOn.value).toBe(false);
});
