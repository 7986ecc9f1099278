import { afterEach, beforeEach, expect, test } from '@jest/globals';
import type { Store } from '../../../../server/src/store/store.ts';
import { describeCareer, type CupRecord } from '../../../../shared/src/career/cup-record.ts';
import type { Signer } from '../../../../shared/src/game/host.ts';
import { signer } from '../../../support/records.ts';
import { openTestStore } from '../../../support/store.ts';

let store: Store;
beforeEach(async () => void (store = await openTestStore()));
afterEach(() => store.close());

const [ada, phone, stranger] = ['Ada', 'Phone', 'Stranger'].map(signer);
const ended = (place: number): CupRecord => ({ version: 1, place, table: [] });
const underWay = (...places: number[]): CupRecord => ({
  version: 1,
  place: null,
  table: [{ name: '', colour: '#123456', number: 1, isBot: false, points: 25, places }],
});
const cupsOf = async ({ keyHash }: Signer) => describeCareer((await store.careers.find(keyHash))!).cups;

test('a worse attempt, or one under way, never takes a trophy away', async () => {
  for (const record of [ended(4), ended(2), ended(7), underWay(1)]) await store.careers.put(ada, 'ice', record);
  expect([await cupsOf(ada), await cupsOf(stranger)]).toEqual([{ ice: { place: 2, racesRun: 1 } }, {}]);
});

test('a move keeps the better trophy and the longer attempt of each cup', async () => {
  for (const record of [ended(3), underWay(1, 1)]) await store.careers.put(ada, 'ice', record);
  for (const record of [ended(1), underWay(5)]) await store.careers.put(phone, 'ice', record);
  await store.careers.put(phone, 'dust', underWay(2));
  await store.players.setCode(ada.keyHash, 'code', new Date(Date.now() + 60_000));
  await store.players.move(phone.keyHash, 'code');
  const merged = { ice: { place: 1, racesRun: 2 }, dust: { place: null, racesRun: 1 } };
  expect([await cupsOf(ada), await cupsOf(phone)]).toEqual([merged, merged]);
});

test('a recovery key works again and again, through a move, until it is replaced', async () => {
  await store.careers.put(ada, 'ice', ended(1));
  await store.players.setRecoveryKey(ada.keyHash, 'old');
  await store.players.setRecoveryKey(phone.keyHash, 'phone’s');
  for (const [device, key] of [
    [phone, 'old'],
    [signer('Laptop'), 'old'],
    [signer('Tablet'), 'phone’s'],
  ] as const) {
    expect(await store.players.move(device.keyHash, key)).toMatchObject({ name: 'Ada' });
  }
  await store.players.setRecoveryKey(phone.keyHash, 'new');
  for (const key of ['old', 'phone’s']) expect(await store.players.move(stranger.keyHash, key)).toBe('bad_code');
});

test('deleting a player deletes their career and their key, and a late result brings neither back', async () => {
  await store.careers.put(ada, 'ice', ended(1));
  await store.players.setRecoveryKey(ada.keyHash, 'key');
  await store.players.delete(ada.keyHash);
  expect([await store.careers.put(ada, 'ice', ended(1)), await store.careers.find(ada.keyHash)]).toEqual([
    false,
    undefined,
  ]);
  expect(await store.players.move(phone.keyHash, 'key')).toBe('bad_code');
  expect([await store.players.rejoin(phone.keyHash, ada.keyHash), await cupsOf(phone)]).toMatchObject([
    { name: '' },
    {},
  ]);
});
