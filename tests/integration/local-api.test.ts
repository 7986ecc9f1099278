import { readFileSync } from 'node:fs';
import { afterAll, beforeAll, expect, test } from '@jest/globals';
import { OWNER_ID } from '../../client/src/local/ids.ts';
import { JobPool } from '../../client/src/local/jobs/job-pool.ts';
import { JOBS } from '../../client/src/local/jobs/jobs.ts';
import { LocalRecords, MOST_RACES_KEPT } from '../../client/src/local/store/local-records.ts';
import { LocalTracks } from '../../client/src/local/store/local-tracks.ts';
import { memoryTables } from '../../client/src/local/store/open-tables.ts';
import { pageHost } from '../../client/src/local/worker/page-host.ts';
import { idOfTrack } from '../../client/src/net/id-of-track.ts';
import { CHANNELS } from '../../shared/src/replay/poses.ts';
import { decodeReplay } from '../../shared/src/replay/replay-file.ts';
import { trackToJson } from '../../shared/src/track/files/write-track.ts';
import { drivenLap, drivenRace, signer } from '../support/records.ts';
import { startTestServer, type TestServer } from '../support/server.ts';
import { circleData, ovalData } from '../support/tracks.ts';

const POSES = { fromS: 0, frameS: 1 / 15, frames: 2, carCount: 1, values: new Int32Array(2 * CHANNELS) };

let server: TestServer;
beforeAll(async () => void (server = await startTestServer()));
afterAll(() => server.close());

function newBrowser(isPersistent = true) {
  const tables = { ...memoryTables(), isPersistent };
  const host = pageHost(tables, new JobPool([async (job) => job(JOBS)]), 0);
  const ask = (method: string, url: string, body = '') => host.answer({ method, url, body: Buffer.from(body) });
  const tracks = new LocalTracks(tables);
  const get = async (url: string) => JSON.parse((await ask('GET', url)).body as string);
  return { tables, tracks, records: new LocalRecords(tables, tracks), ask, get };
}

test('a browser answers about tracks as a server does', async () => {
  const { ask } = newBrowser();
  const [oval, id] = [trackToJson(ovalData()), idOfTrack(ovalData())];
  const requests = [
    ['GET', '/api/cars'],
    ['GET', '/api/themes'],
    ['GET', '/api/themes/snow'],
    ['GET', '/api/daily/'],
    ['GET', '/api/daily/2999-01-01'],
    ['GET', '/api/daily/soon'],
    ['POST', '/api/tracks/preview', '{"seed":"same","theme":"snow"}'],
    ['POST', '/api/tracks/preview', '{"theme":"moon"}'],
    ['POST', '/api/tracks/check', 'x,y\n0,0\n1,oops\n'],
    ['POST', '/api/tracks/import', trackToJson(ovalData(300, 5))],
    ['GET', `/api/tracks/${id}`],
    ['POST', '/api/tracks/import', oval],
    ['POST', `/api/tracks/${id}/save`, '{"name":" "}'],
    ['POST', `/api/tracks/${id}/save`, '{"name":"First/ <b>"}'],
    ['GET', '/api/tracks'],
    ['POST', `/api/tracks/${id}/save`, '{"name":"Second"}'],
    ['GET', `/api/tracks/${id}`],
    ['GET', `/api/tracks/${id}?name=Second`],
    ['GET', `/api/tracks/${id}.csv`],
    ['GET', `/api/tracks/${id}.exe`],
    ['POST', '/api/tracks/export?format=svg', oval],
    ['GET', '/api/tracks?page=0'],
    ['GET', `/api/tracks/${id}/medals`],
    ['GET', `/api/tracks/${id}/leaderboard`],
    ...['medals', 'leaderboard'].flatMap((part) =>
      ['kart', 'bus'].map((car) => ['GET', `/api/tracks/${id}/${part}?car=${car}`]),
    ),
    ['GET', `/api/tracks/${id}/ghosts/${OWNER_ID}`],
    ['GET', '/api/replays/none'],
  ];
  const undated = (text: string) => {
    const plain = text.replace(/\d{4}-\d\d-\d\dT[\d:.]+Z/g, 'date');
    return /^[[{]/.test(plain) ? JSON.parse(plain) : plain;
  };
  for (const [method, url, body] of requests) {
    const [local, remote] = await Promise.all([ask(method, url, body), fetch(server.url + url, { method, body })]);
    expect([url, local.status, undated(local.body as string)]).toEqual([
      url,
      remote.status,
      undated(await remote.text()),
    ]);
  }
});

test('only a faster lap replaces the best, and its ghost follows a rename', async () => {
  const { records, ask, get } = newBrowser();
  const { trackId } = drivenLap(signer('Ada'), 30);
  for (const timeS of [30, 28, 29]) await records.saveLap(drivenLap(signer('Ada'), timeS), POSES);
  await ask('PUT', '/api/players/me', '{"name":"Bea"}');
  expect((await get(`/api/tracks/${trackId}/leaderboard`)).items).toMatchObject([{ name: 'Bea', timeS: 28 }]);
  const { cars } = await decodeReplay((await ask('GET', `/api/tracks/${trackId}/ghosts/${OWNER_ID}`)).body);
  expect(cars).toMatchObject([{ name: 'Bea', finishS: 28 }]);
});

test('a store that will not last never says that a lap is saved', async () => {
  await expect(newBrowser(false).records.saveLap(drivenLap(signer('Ada'), 30), POSES)).rejects.toThrow('keeps no data');
});

test('the latest races are kept, each with its replay', async () => {
  const { records, tables, get } = newBrowser();
  for (let i = 0; i < MOST_RACES_KEPT + 3; i++) await records.saveRace(drivenRace('', [signer('Ada')]), POSES);
  expect((await get(`/api/players/${OWNER_ID}`)).races.total).toBe(MOST_RACES_KEPT);
  expect(await tables.replays.all()).toHaveLength(MOST_RACES_KEPT);
});

test('a sweep takes only the old tracks that nothing refers to', async () => {
  const { tracks, records, tables } = newBrowser();
  const [unused, saved] = [await tracks.put(circleData(70)), await tracks.put(circleData(80))];
  await tracks.save(saved, 'Mine');
  const lap = drivenLap(signer('Ada'), 30);
  await records.saveLap(lap, POSES);
  const idsAfter = async (days: number) => {
    await tracks.sweep(Date.now() + days * 86_400_000);
    return (await tables.tracks.all()).map(({ id }) => id);
  };
  expect(await idsAfter(29)).toEqual([unused, saved, lap.trackId]);
  expect(await idsAfter(31)).toEqual([saved, lap.trackId]);
});

test('a career file opens whole, takes no trophy away, and is refused clearly if it is anything else', async () => {
  const { ask, get, records } = newBrowser();
  const file = readFileSync(new URL('../fixtures/careers/file-version-1.json', import.meta.url), 'utf8');
  const load = async (text: string) =>
    JSON.parse((await ask('POST', '/api/players/me/career-file', text)).body as string).error?.message;
  expect(await load(`\ufeff${file}`)).toBeUndefined();
  expect(await get('/api/players/me/career-file')).toEqual(JSON.parse(file));

  await records.saveCup(signer('Ada'), 'first-gear', { version: 1, place: 1, table: [] });
  await load(file);
  const before = await get('/api/players/me/career');
  expect(before.cups).toEqual({ 'first-gear': { place: 1, racesRun: 1 } });
  const bad = [
    file.slice(0, 99),
    'null',
    trackToJson(ovalData()),
    file.replace('"version":1', '"version":2'),
    file.replace('"place":2', '"place":0'),
    file + ' '.repeat(3e5),
  ];
  expect(await Promise.all(bad.map(load))).toEqual(
    [/damaged/, /not a Hairpin career/, /not a Hairpin career/, /newer/, /first-gear\.place/, /256 kB/].map((message) =>
      expect.stringMatching(message),
    ),
  );
  expect(await get('/api/players/me/career')).toEqual(before);
});
