import { afterAll, beforeAll, expect, test } from '@jest/globals';
import pg from 'pg';
import { openStore } from '../../server/src/store/store.ts';
import { usePostgres } from '../support/store.ts';
import { circleData } from '../support/tracks.ts';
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

test('stores that open a new database together migrate it once', async () => {
  const databaseUrl = await createDatabase();
  const stores = await Promise.all(Array.from({ length: 6 }, () => openStore('unused', { databaseUrl })));
  expect((await stores[1].tracks.get(await stores[0].tracks.put(circleData())))?.track.name).toBe('Circle');
  await Promise.all(stores.map((store) => store.close()));
  const names = (await query(databaseUrl, 'select name from kysely_migration order by name')).map(({ name }) => name);
  expect(names).toEqual([...new Set(['0001-tracks', ...names])]);
});

test('a database from a newer version is refused', async () => {
  const databaseUrl = await createDatabase();
  await (await openStore('unused', { databaseUrl })).close();
  await query(databaseUrl, `insert into kysely_migration values ('9999-future', '2099-01-01')`);
  await expect(openStore('unused', { databaseUrl })).rejects.toThrow(/written by a newer version/);
});

test('a wrong password is one line, which does not repeat it', async () => {
  const databaseUrl = postgres.url.replace(PASSWORD, 'swordfish');
  await expect(openStore('unused', { databaseUrl })).rejects.toThrow(
    `Cannot open PostgreSQL at 127.0.0.1:${postgres.port}: password authentication failed for user "hairpin".`,
  );
});
