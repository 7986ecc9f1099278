import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from '@jest/globals';
import pg from 'pg';
import { StoreAwayError } from '../../server/src/store/dialects/away-error.ts';
import { openStore, type Store } from '../../server/src/store/store.ts';
import { BUILTIN_CARS_BY_NAME } from '../../shared/src/cars/builtin-cars.ts';
import { until } from '../support/clients.ts';
import { expectFixtureRecords, FIXTURES } from '../support/database-fixture.ts';
import { drivenLap, signer } from '../support/records.ts';
import { usePostgres } from '../support/store.ts';
import { circleData } from '../support/tracks.ts';
import { findProgram } from './support/daemon.ts';
import { PASSWORD, startPostgres } from './support/services.ts';

let postgres: Awaited<ReturnType<typeof startPostgres>>;
let databases = 0;
beforeAll(async () => void (postgres = await startPostgres()));
afterAll(() => postgres.close());

async function query(url: string, sql: string) {
  const client = new pg.Client(url);
  await client.connect();
  return (await client.query(sql).finally(() => client.end())).rows;
}

async function createDatabase() {
  const name = `test${++databases}`;
  await query(postgres.url, `create database ${name}`);
  return postgres.url.replace(/postgres$/, name);
}

// The tests that `npm test` runs on SQLite.
usePostgres(() => query(postgres.url, 'drop schema public cascade; create schema public').then(() => postgres.url));
await import('../unit/server/store/tracks.test.ts');
await import('../unit/server/store/records.test.ts');
await import('../unit/server/store/careers.test.ts');

test('stores that open a new database together migrate it once', async () => {
  const databaseUrl = await createDatabase();
  const stores = await Promise.all(Array.from({ length: 6 }, () => openStore('unused', { databaseUrl })));
  expect((await stores[1].tracks.get(await stores[0].tracks.put(circleData())))?.track.name).toBe('Circle');
  await Promise.all(stores.map((store) => store.close()));
  const names = (await query(databaseUrl, 'select name from kysely_migration order by name')).map(({ name }) => name);
  expect(names).toEqual([...new Set(['0001-tracks', ...names])]);
});

test('a restored version 3 database migrates, opens whole, and takes what version 4 added', async () => {
  const databaseUrl = await createDatabase();
  const dump = join(FIXTURES, 'database/version-3.sql');
  execFileSync(findProgram('psql'), ['--no-psqlrc', '--set', 'ON_ERROR_STOP=1', '--file', dump, databaseUrl]);
  const [store, other] = await Promise.all([1, 2].map(() => openStore('unused', { databaseUrl })));
  try {
    await expectFixtureRecords(store);

    const ada = signer('a'.repeat(64));
    const [{ id: trackId }] = (await store.tracks.gallery(1, 1)).items;
    const lap = drivenLap(ada, 40, { track: (await store.tracks.get(trackId))!.track });
    await store.laps.put({ ...lap, ghost: { ...lap.ghost, car: BUILTIN_CARS_BY_NAME.get('kart') } }, Uint8Array.of(1));
    await store.careers.put(ada, 'ice', { version: 1, place: 2, table: [] });
    const board = await other.laps.leaderboard({ trackId, car: 'kart', physics: lap.physics, page: 1, perPage: 5 });
    expect(board.items).toMatchObject([{ name: 'Ада 🏁', timeS: 40 }]);
    expect(await other.careers.find(ada.keyHash)).toMatchObject({ ice: { place: 2 } });
  } finally {
    await Promise.all([store.close(), other.close()]);
  }
});

test('a database from a newer version is refused', async () => {
  const databaseUrl = await createDatabase();
  await (await openStore('unused', { databaseUrl })).close();
  await query(databaseUrl, `insert into kysely_migration values ('9999-future', '2099-01-01')`);
  await expect(openStore('unused', { databaseUrl })).rejects.toThrow(/written by a newer version/);
});

/** A store with one old track, and a session that keeps writers out of a table until it ends. */
async function storeHeldAt(table: string) {
  const databaseUrl = await createDatabase();
  const store = await openStore('unused', { databaseUrl });
  const id = await store.tracks.put(circleData());
  await query(databaseUrl, `update tracks set used_at = '2000-01-01T00:00:00.000Z'`);
  const holder = new pg.Client(databaseUrl);
  await holder.connect();
  await holder.query(`begin; lock table ${table} in share mode`);
  const waiting = (count: number) =>
    until(async () => {
      const rows = await query(databaseUrl, 'select pid from pg_locks where not granted');
      return rows.length === count && rows;
    });
  return { store, id, holder, waiting };
}

test.each<[string, (store: Store, id: string) => Promise<unknown>]>([
  ['saved_tracks', (store, id) => store.tracks.save(id, 'Ring')],
  ['track_stats', (store, id) => store.likes.set(id, signer('Ada').keyHash, true)],
])('a sweep spares an old track that a write to %s is giving a use', async (table, use) => {
  const { store, id, holder, waiting } = await storeHeldAt(table);
  const using = use(store, id);
  await waiting(1);
  const sweeping = store.sweep(new Date());
  await waiting(2);
  await Promise.all([holder.end(), using, sweeping]);
  expect(await store.tracks.has(id).finally(() => store.close())).toBe(true);
});

test('a connection that is lost in mid-statement means that the store is away, and is replaced', async () => {
  const { store, id, holder, waiting } = await storeHeldAt('tracks');
  // The next statement follows at once, before the lost connection's socket has closed.
  const outcomes = store.tracks
    .put(circleData(50))
    .catch(async (error: unknown) => [error, await store.tracks.has(id)]);
  const [{ pid }] = await waiting(1);
  const [outcome] = await Promise.all([outcomes, holder.query(`select pg_terminate_backend(${pid})`)]);
  expect(outcome).toEqual([expect.any(StoreAwayError), true]);
  await holder.end();
  expect(await store.tracks.has(await store.tracks.put(circleData(50))).finally(() => store.close())).toBe(true);
});

test('a wrong password is one line, which does not repeat it', async () => {
  const databaseUrl = postgres.url.replace(PASSWORD, 'swordfish');
  await expect(openStore('unused', { databaseUrl })).rejects.toThrow(
    `Cannot open PostgreSQL at 127.0.0.1:${postgres.port}: password authentication failed for user "hairpin".`,
  );
});
