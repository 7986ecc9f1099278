import { afterEach, beforeEach, expect, test } from '@jest/globals';
import { DailyTracks, dayOf } from '../../../../shared/src/catalog/daily.ts';
import type { Store } from '../../../../server/src/store/store.ts';
import type { GeneratorPool } from '../../../../server/src/workers/pool.ts';
import { openTestStore } from '../../../support/store.ts';
import { circleData } from '../../../support/tracks.ts';

let store: Store;
beforeEach(async () => void (store = await openTestStore()));
afterEach(() => store.close());

/** A process whose generator makes circles, each larger than the last. */
function processWith(radiusM: number) {
  const pool = { generate: () => Promise.resolve({ track: circleData(radiusM++) }) } as unknown as GeneratorPool;
  return new DailyTracks({ pool, store, themes: new Map() });
}

test('a day is the one in UTC', () => {
  expect(['2027-01-31T23:59:59Z', '2027-01-31T19:00:00-05:00'].map((time) => dayOf(Date.parse(time)))).toEqual([
    '2027-01-31',
    '2027-02-01',
  ]);
});

test('processes with different generators agree on a day, then and years later', async () => {
  const day = '2027-01-31';
  const [first, second] = await Promise.all([100, 200].map((radiusM) => processWith(radiusM).get(day, day)));
  expect(first).toMatchObject({ day, previousDay: '2027-01-30', nextDay: null });
  expect(second?.id).toBe(first?.id);
  expect(await processWith(300).get(day, '2030-06-30')).toMatchObject({
    id: first?.id,
    previousDay: null,
    nextDay: '2030-05-31',
  });
});

test('recent days are made up, and neither long-past days nor days to come are', async () => {
  const daily = processWith(100);
  await daily.get('2026-05-05', '2026-05-05');
  const days = await Promise.all(['2026-12-31', '2027-01-01', '2027-02-01'].map((day) => daily.get(day, '2027-01-31')));
  expect(days).toEqual([
    undefined,
    expect.objectContaining({ previousDay: '2026-05-05', nextDay: '2027-01-02' }),
    undefined,
  ]);
});
