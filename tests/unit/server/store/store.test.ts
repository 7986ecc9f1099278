import { copyFileSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { DatabaseSync } from 'node:sqlite';
import { afterEach, beforeEach, expect, test } from '@jest/globals';
import { SqliteThread } from '../../../../server/src/store/dialects/sqlite-thread.ts';
import { DATABASE_FILE, openStore, StoreError, type Store } from '../../../../server/src/store/store.ts';
import { trackId } from '../../../../server/src/store/track-id.ts';
import type { TrackData } from '../../../../shared/src/track/track-data.ts';
import { circleData } from '../../../support/tracks.ts';

const FIXTURES = join(import.meta.dirname, '../../../fixtures');
const FIXTURE_TRACK: TrackData = JSON.parse(readFileSync(join(FIXTURES, 'tracks/version-1.json'), 'utf8'));

let folder: string;
let file: string;
const opened: Store[] = [];

beforeEach(() => {
  folder = mkdtempSync(join(tmpdir(), 'hairpin-store-'));
  file = join(folder, DATABASE_FILE);
});

afterEach(async () => {
  await Promise.all(opened.splice(0).map((store) => store.close()));
  rmSync(folder, { recursive: true });
});

async function open() {
  const store = await openStore(folder);
  opened.push(store);
  return store.tracks;
}

test('an id follows geometry to the millimetre, widths, spline, theme and origin, but not the name', () => {
  const nudged = (column: number, byM: number): TrackData => {
    const copy: TrackData = JSON.parse(JSON.stringify(FIXTURE_TRACK));
    copy.points[1][column] += byM;
    return copy;
  };
  const same = [FIXTURE_TRACK, { ...FIXTURE_TRACK, name: 'Other' }, nudged(0, 0.0002)];
  const different: TrackData[] = [
    ...[0, 1, 2, 3].map((column) => nudged(column, 0.001)),
    { ...FIXTURE_TRACK, spline: 'uniform' },
    { ...FIXTURE_TRACK, theme: 'hill' },
    { ...FIXTURE_TRACK, origin: undefined },
  ];
  expect(same.map(trackId)).toEqual(Array(3).fill('d0bfeb4ee034376d5c85'));
  expect(new Set([FIXTURE_TRACK, ...different].map(trackId)).size).toBe(8);
});

test('a version 1 database opens whole, and takes new tracks', async () => {
  copyFileSync(join(FIXTURES, 'database/version-1.sqlite'), file);
  const tracks = await open();
  const id = trackId(FIXTURE_TRACK);
  const lengthM = expect.closeTo(1267.665);
  expect(await tracks.get(id)).toEqual({ id, track: FIXTURE_TRACK, lengthM, savedAt: '2026-12-20T04:34:51.997Z' });
  expect(await tracks.get('a4f9591fa0b87d0bb49a')).toMatchObject({
    track: { name: 'Only raced', theme: 'hill', spline: 'uniform', points: FIXTURE_TRACK.points },
    savedAt: null,
  });
  const entry = {
    id,
    theme: 'desert',
    style: 'grand-prix',
    lengthM,
    likes: 0,
    races: 0,
    outline: expect.arrayContaining([[0, 0]]),
  };
  expect((await tracks.gallery(1, 10)).items).toEqual([
    { ...entry, name: 'Second name', defaultName: false, savedAt: '2026-12-20T04:34:52.045Z' },
    { ...entry, name: FIXTURE_TRACK.name, defaultName: true, savedAt: '2026-12-20T04:34:51.997Z' },
  ]);
  expect(await tracks.get(await tracks.put(circleData()))).toBeDefined();
});

test('stores that open a new folder together share one database', async () => {
  const [first, second] = await Promise.all([open(), open(), open()]);
  expect((await second.get(await first.put(circleData())))?.track.name).toBe('Circle');
});

test('a write waits for a lock without holding up the main thread', async () => {
  const tracks = await open();
  const other = new DatabaseSync(file);
  other.exec('begin immediate');
  const writing = tracks.put(circleData());
  // Were the wait on this thread, the lock could never be released and the write would fail.
  await new Promise((resolve) => setTimeout(resolve, 50));
  other.exec('commit');
  expect(other.prepare('pragma journal_mode').get()).toEqual({ journal_mode: 'wal' });
  other.close();
  expect(await writing).toBe(trackId(circleData()));
});

test('while writes wait for a lock, reads go ahead of them, and the store can be opened', async () => {
  const tracks = await open();
  const id = await tracks.put(circleData());
  const other = new DatabaseSync(file);
  other.exec('begin immediate');
  const writes = Promise.all([tracks.put(circleData(50)), tracks.save(id, 'Ring')]);
  // Were any of these behind a write, that write would have run out of time by the commit.
  for (let i = 0; i < 5; i++) expect(await tracks.has(id)).toBe(true);
  await open();
  other.close();
  expect(await writes).toMatchObject([trackId(circleData(50)), { track: { name: 'Ring' } }]);
});

test('the rest of a transaction is refused by a thread that did not see its start', async () => {
  const thread = new SqliteThread(file);
  const rest = { sql: 'create table half (done)', parameters: [], isInTransaction: true };
  expect(await thread.run(rest).finally(() => thread.close())).toMatchObject({ cause: 'file' });
});

test('a database from a newer version is refused untouched', async () => {
  copyFileSync(join(FIXTURES, 'database/version-1.sqlite'), file);
  const newer = new DatabaseSync(file);
  newer.exec(`pragma journal_mode = delete; insert into kysely_migration values ('9999-future', '2099-01-01')`);
  newer.close();
  const before = readFileSync(file);
  await expect(openStore(folder)).rejects.toThrow(/hairpin\.sqlite: it was written by a newer version/);
  expect(readFileSync(file).equals(before)).toBe(true);
});

test('a file that is no database is refused untouched', async () => {
  const text = 'Not a database. '.repeat(100);
  writeFileSync(file, text);
  await expect(openStore(folder)).rejects.toThrow(StoreError);
  expect(readFileSync(file, 'utf8')).toBe(text);
});
