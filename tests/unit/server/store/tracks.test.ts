import { afterEach, beforeEach, expect, test } from '@jest/globals';
import type { Store } from '../../../../server/src/store/store.ts';
import { openTestStore } from '../../../support/store.ts';
import { circleData } from '../../../support/tracks.ts';

let store: Store;
beforeEach(async () => void (store = await openTestStore()));
afterEach(() => store.close());

test('a second save of the same track is kept, and does not rename the first', async () => {
  const { tracks } = store;
  const id = await tracks.put({ ...circleData(), name: 'Generated' });
  expect((await tracks.gallery(1, 10)).total).toBe(0);
  await tracks.save(id, "Ann's'; drop table tracks; --");
  await Promise.all([tracks.save(id, 'Bo'), tracks.save(id, 'Bo'), tracks.put({ ...circleData(), name: 'Raced' })]);

  const nameOf = async (asked?: string) => (await tracks.get(id, asked))?.track.name;
  expect(await nameOf()).toBe("Ann's'; drop table tracks; --");
  expect(await nameOf('Bo')).toBe('Bo');
  expect(await nameOf('Made up')).toBe(await nameOf());
  expect((await tracks.gallery(1, 10)).total).toBe(2);
  expect(await tracks.save('0'.repeat(20), 'Nothing')).toBeUndefined();
});

test('the gallery gives every track once, over its pages', async () => {
  const { tracks } = store;
  const radiiM = [100, 110, 120, 130, 140];
  await Promise.all(radiiM.map(async (radiusM) => tracks.save(await tracks.put(circleData(radiusM)), `R${radiusM}`)));
  const pages = await Promise.all([1, 2, 3, 4].map((page) => tracks.gallery(page, 2)));
  const entries = pages.flatMap((page) => page.items);
  expect(pages.map((page) => [page.items.length, page.pages, page.total])).toEqual([2, 2, 1, 0].map((n) => [n, 3, 5]));
  expect(entries.map(({ name }) => name).sort()).toEqual(radiiM.map((radiusM) => `R${radiusM}`));
  expect(entries.map(({ savedAt }) => savedAt)).toEqual(
    entries
      .map(({ savedAt }) => savedAt)
      .sort()
      .reverse(),
  );
});

test('the store’s size grows with what it holds', async () => {
  const before = await store.sizeBytes();
  for (let radiusM = 100; radiusM < 150; radiusM++) await store.tracks.put(circleData(radiusM));
  expect(await store.sizeBytes()).toBeGreaterThan(before);
});
