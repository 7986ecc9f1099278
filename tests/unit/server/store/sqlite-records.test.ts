import { copyFileSync, readFileSync, renameSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, expect, test } from '@jest/globals';
import { hashCode } from '../../../../server/src/records/move-codes.ts';
import { hashSecret } from '../../../../server/src/store/player-keys.ts';
import { DATABASE_FILE, openStore, type Store } from '../../../../server/src/store/store.ts';
import { describeCareer } from '../../../../shared/src/career/cup-record.ts';
import { expectFixtureRecords, FIXTURES } from '../../../support/database-fixture.ts';
import { drivenLap, signer } from '../../../support/records.ts';
import { temporaryFolder } from '../../../support/server.ts';

const FIRST_PAGE = { page: 1, perPage: 20 };
const POSES = Uint8Array.of(1);

let folder: string;
let store: Store;

async function openFixture(name: string) {
  folder = temporaryFolder();
  copyFileSync(join(FIXTURES, 'database', name), join(folder, DATABASE_FILE));
  store = await openStore(folder);
}

afterEach(async () => {
  await store.close();
  rmSync(folder, { recursive: true });
});

test('a version 1 database migrates, and its tracks take records and likes', async () => {
  await openFixture('version-1.sqlite');
  const [{ id }] = (await store.tracks.gallery(1, 1)).items;
  const ada = signer('Ada');
  await store.laps.put(drivenLap(ada, 40, { track: (await store.tracks.get(id))!.track }), POSES);
  await store.likes.set(id, ada.keyHash, true);
  expect(
    (await store.laps.leaderboard({ trackId: id, car: 'formula', physics: 1, ...FIRST_PAGE })).physicsVersions,
  ).toHaveLength(1);
  expect((await store.tracks.gallery(1, 10, 'liked')).items.map(({ likes }) => likes)).toEqual([1]);
});

test.each([2, 3, 4])('a version %i database opens whole', async (version) => {
  await openFixture(`version-${version}.sqlite`);
  await expectFixtureRecords(store);
});

test('a version 4 database has a version 1 pace, and a kart’s lap apart from the rest', async () => {
  await openFixture('version-4.sqlite');
  const pace = JSON.parse(readFileSync(join(FIXTURES, 'paces/version-1.json'), 'utf8'));
  expect(await store.paces.find(hashSecret('a'.repeat(64)), 'formula')).toEqual(pace);
  const boardOf = (car: string) =>
    store.laps.leaderboard({ trackId: '1a335c97f5a919643312', car, physics: 2, ...FIRST_PAGE });
  expect(await boardOf('kart')).toMatchObject({ physicsVersions: [2], items: [{ name: 'Kit', timeS: 21.5 }] });
  expect(await boardOf('formula')).toMatchObject({ physicsVersions: [1], items: [] });
});

test('a version 4 database has a version 1 career record, and a recovery key', async () => {
  await openFixture('version-4.sqlite');
  const record = JSON.parse(readFileSync(join(FIXTURES, 'careers/version-1.json'), 'utf8'));
  await store.players.move(hashSecret('new'), hashCode('AAAA-BBBB-CCCC-DDDD-EEEE-FFFF'));
  const career = (await store.careers.find(hashSecret('new')))!;
  expect([career, describeCareer(career).cups]).toEqual([
    { 'first-gear': record },
    { 'first-gear': { place: 2, racesRun: 1 } },
  ]);
});

test('nothing commits while the file is gone', async () => {
  await openFixture('version-2.sqlite');
  const [file, away] = [DATABASE_FILE, 'away'].map((name) => join(folder, name));
  const lap = drivenLap(signer('Cy'), 40);
  renameSync(file, away);
  await expect(store.laps.put(lap, POSES)).rejects.toThrow('moved or deleted');
  await expect(store.tracks.put(lap.track)).rejects.toThrow('moved or deleted');
  renameSync(away, file);
  expect(await store.laps.put(lap, POSES)).toBe(true);
});
