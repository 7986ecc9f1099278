import { afterAll, beforeAll, expect, jest, test } from '@jest/globals';
import { signal } from '@preact/signals';
import type { RoomView } from '../../../../../../client/src/net/room-view.ts';

const window = new EventTarget();
const matchMedia = () => Object.assign(new EventTarget(), { matches: false });
Object.assign(globalThis, { window, matchMedia, document: { documentElement: { toggleAttribute() {} } } });
const { Flight } = await import('../../../../../../client/src/screens/features/race/flight.ts');

beforeAll(() => void jest.useFakeTimers());
afterAll(() => void jest.useRealTimers());

const frameAt = (raceTimeS: number) => ({ raceNumber: 1, cars: [], ownSlot: 0, raceTimeS });

function onTheGrid(loadingS: number) {
  const flight = new Flight(signal({ phase: 'countdown', trackId: 'a' } as RoomView));
  jest.advanceTimersByTime(1000 * loadingS);
  flight.update(frameAt(-Infinity), true);
  return flight;
}

test.each([
  [0, 2.1],
  [1.3, 2.1],
])('after %d s of loading, the grid is held until %d s, even if no frame is drawn', (loadingS, untilS) => {
  const flight = onTheGrid(loadingS);
  expect(flight.isFlying.value).toBe(true);
  jest.advanceTimersByTime(1000 * (untilS - loadingS) - 10);
  expect(flight.isHolding.value).toBe(true);
  jest.advanceTimersByTime(20);
  expect(flight.isHolding.value).toBe(false);
  flight.land();
});

test('the flight goes on under the first light, and ends above the grid before the last', () => {
  const flight = onTheGrid(1);
  const startShare = flight.share;
  jest.advanceTimersByTime(1500);
  flight.update(frameAt(-2.7), true);
  expect(flight.share).toBeGreaterThan(startShare);
  jest.advanceTimersByTime(1200);
  expect(flight.share).toBeCloseTo(1);
  flight.update(frameAt(-1.5), true);
  expect(flight.isFlying.value).toBe(false);
});

test('a device that was slow to load has no flight', () => {
  const flight = onTheGrid(1.5);
  expect([flight.isFlying.value, flight.isHolding.value, flight.share]).toEqual([false, false, undefined]);
});

test.each([
  ['a key', () => window.dispatchEvent(new Event('keydown'))],
  ['a tap', () => window.dispatchEvent(new Event('pointerdown'))],
  ['the last light but one', (flight: InstanceType<typeof Flight>) => flight.update(frameAt(-1.4), true)],
])('%s ends the flight, and it does not start again', (_, interrupt) => {
  const flight = onTheGrid(0);
  interrupt(flight);
  flight.update(frameAt(-Infinity), true);
  expect([flight.isFlying.value, flight.isHolding.value, flight.share]).toEqual([false, false, undefined]);
});
