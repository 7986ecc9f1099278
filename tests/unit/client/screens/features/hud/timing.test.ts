import { expect, test } from '@jest/globals';
import { currentLap, fastestLap, latestSectors } from '../../../../../../client/src/screens/features/hud/timing.ts';

const driver = (...sectorsS: number[]) => ({
  splitsS: sectorsS.map((_, i) => sectorsS.slice(0, i + 1).reduce((a, b) => a + b)),
});

test('there are no sectors before the first split', () => {
  expect(latestSectors(driver(), [driver(10)])).toEqual([]);
});

test('each sector is rated against the same sector of every lap', () => {
  const own = driver(12, 20, 15, 10, 19, 16);
  const rival = driver(11, 18, 30);
  expect(latestSectors(own, [own, rival])).toEqual([
    { timeS: 10, rating: 'fastest' },
    { timeS: 19, rating: 'best' },
    { timeS: 16, rating: 'slower' },
  ]);
});

test('a finished lap gives way to the next once that has a sector', () => {
  const own = driver(12, 20, 15, 13);
  expect(latestSectors(own, [own])).toEqual([{ timeS: 13, rating: 'slower' }]);
});

test('the lap count stops at the last lap', () => {
  expect([[], [40], [40, 41]].map((lapTimesS) => currentLap({ lapTimesS }, 2))).toEqual([1, 2, 2]);
});

test('the fastest lap ignores cars that have none', () => {
  expect(fastestLap([{ lapTimesS: [] }, { lapTimesS: [42, 40.5] }, { lapTimesS: [41] }])).toBe(40.5);
  expect(fastestLap([{ lapTimesS: [] }])).toBeUndefined();
});
