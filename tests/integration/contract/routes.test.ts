import { rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from '@jest/globals';
import { hashSecret } from '../../../server/src/store/player-keys.ts';
import { openStore } from '../../../server/src/store/store.ts';
import { drivenLap, drivenRace, newToken } from '../../support/records.ts';
import { startTestServer, temporaryFolder, type TestServer } from '../../support/server.ts';
import { circleData, ovalData } from '../../support/tracks.ts';
import { fieldsOf, having, TRACK, under, VERDICT, words } from './lists.ts';

const PAGES = `/ /new /race/a /watch /watch/a /studio /tracks /track/a /explore/a /trial/a /daily /daily/2026-01-01 /replay
  /replay/a /player /player/a /career /career/a`;

const METRICS = `rooms rooms_capacity players spectators sockets tick_seconds tick_late_seconds generation_seconds
  generation_queue generation_rejections_total generation_failures_total store_errors_total unsaved_results
  room_errors_total refusals_total dropped_sockets_total`;

const STORED_TRACK = `${TRACK} id lengthM savedAt`;
const GALLERY_ENTRY = 'id name defaultName theme style lengthM savedAt likes races outline';
const BEST_LAP = 'rank timeS sectorsS setAt';
const ROW = `${BEST_LAP} playerId name`;
const list = (fields: string) => `page pages total ${under('items', fields)}`;

const REPLAY_ID = '0123456789abcdef0123';
const folder = temporaryFolder();
const token = newToken();
const track = ovalData();
const file = JSON.stringify(track);
const lap = drivenLap({ keyHash: hashSecret(token), name: 'Ada' }, 40, { track });
const { trackId } = lap;
let server: TestServer;

beforeAll(async () => {
  const store = await openStore(folder);
  await store.laps.put(lap, Uint8Array.of(1));
  await store.races.put(drivenRace(REPLAY_ID, [lap.signer], { track }), Uint8Array.of(1));
  await store.close();
  writeFileSync(join(folder, 'index.html'), '<!doctype html>');
  server = await startTestServer({ clientDir: folder, dataDir: folder });
});
afterAll(async () => {
  await server.close();
  rmSync(folder, { recursive: true });
});

const call = async (route: string, body?: string) => {
  const [method, path] = route.split(' ');
  const headers = { Authorization: `Bearer ${token}` };
  const me = path.includes(':player') ? await (await fetch(`${server.url}/api/players/me`, { headers })).json() : {};
  const address = path.replace(':track', trackId).replace(':player', (me as { id: string }).id);
  return fetch(server.url + address, { method, body, headers });
};

test.each(words(PAGES))('%s is a page', async (path) => {
  const { status, headers } = await fetch(server.url + path);
  expect([status, headers.get('content-type')]).toEqual([200, expect.stringContaining('text/html')]);
});

test.each([
  ['GET /healthz', 'status'],
  ['GET /api/themes', 'name title'],
  ['GET /api/themes/hill', 'version name title landform surfaces'],
  ['GET /api/cars', 'version name title about body lengthM widthM massKg powerKw gripMs2 brakeMs2'],
  ['POST /api/tracks', `${STORED_TRACK} seed`, '{"seed": "a"}'],
  ['POST /api/tracks', `${STORED_TRACK} style paving`, '{"seed": "a", "style": "rally", "bridge": true}'],
  ['POST /api/tracks/:track/flip', STORED_TRACK, '{"flip": "reverse"}'],
  ['POST /api/tracks/preview', 'track seed verdict rejected rejectionCounts', '{"seed": "a"}'],
  ['POST /api/tracks/import?name=Oval', STORED_TRACK, file],
  ['POST /api/tracks/check', `track ${under('verdict', VERDICT)}`, file],
  ['POST /api/tracks/check?mend=true', 'track verdict before mends notes', file],
  ['POST /api/tracks/import?length=900&width=12&theme=city', STORED_TRACK, file],
  ['PUT /api/players/me', 'id name', '{"name": "Ada"}'],
  ['POST /api/tracks/:track/save', STORED_TRACK, '{"name": "Oval"}'],
  ['GET /api/tracks/:track', STORED_TRACK],
  ['GET /api/tracks?sort=new', list(GALLERY_ENTRY)],
  ['GET /api/tracks?sort=liked&page=1&perPage=60', list(GALLERY_ENTRY)],
  ['GET /api/tracks?sort=raced', list(GALLERY_ENTRY)],
  ['GET /api/tracks/:track/leaderboard', `trackId physics physicsVersions ${list(ROW)} ${under('own', ROW)}`],
  ['GET /api/tracks/:track/medals', 'platinumS goldS silverS bronzeS'],
  ['GET /api/tracks/:track/leaderboard?car=kart', 'car'],
  ['GET /api/tracks/:track/medals?car=kart', 'platinumS goldS silverS bronzeS'],
  ['PUT /api/tracks/:track/likes', 'likes liked races'],
  ['GET /api/tracks/:track/likes', 'likes liked races'],
  ['DELETE /api/tracks/:track/likes', 'likes liked races'],
  ['GET /api/daily', `${STORED_TRACK} day previousDay nextDay outline`],
  ['GET /api/players/me', 'id name'],
  ['POST /api/players/me/code', 'code expiresAt'],
  ['POST /api/players/me/key', 'key'],
  ['GET /api/players/me/career', 'cups patterns'],
  ['GET /api/players/:player', 'id name joinedAt level races.items bests.items tracks.items'],
  ['GET /api/players/:player/races', list('replayId trackId trackName racedAt laps cars position finishS bestLapS')],
  ['GET /api/players/:player/bests', list(`${BEST_LAP} trackId trackName physics drivers car`)],
  ['GET /api/players/:player/tracks', list(GALLERY_ENTRY)],
] as [string, string, string?][])('%s answers with its fields', async (...[route, fields, body]) => {
  expect(fieldsOf(await (await call(route, body)).json())).toEqual(having(fields));
});

test('GET /metrics has its metrics', async () => {
  const text = await (await call('GET /metrics')).text();
  expect(Array.from(text.matchAll(/^# TYPE hairpin_(\w+)/gm), ([, name]) => name)).toEqual(having(METRICS));
});

test.each([
  ['GET /metrics', 'text/plain'],
  ['GET /api/tracks/:track.csv', 'text/csv'],
  ['GET /api/tracks/:track.json', 'application/json'],
  ['GET /api/tracks/:track.svg', 'image/svg+xml'],
  ['GET /api/tracks/:track.png', 'image/png'],
  ['GET /api/tracks/:track.geojson', 'application/geo+json'],
  ['GET /api/tracks/:track.torcs', 'application/xml'],
  ['POST /api/tracks/export?format=csv', 'text/csv', file],
  [`GET /api/replays/${REPLAY_ID}`, 'application/octet-stream'],
  ['GET /api/tracks/:track/ghosts/:player', 'application/octet-stream'],
] as [string, string, string?][])('%s answers with %s', async (...[route, type, body]) => {
  const { ok, headers } = await call(route, body);
  expect([ok, headers.get('content-type')]).toEqual([true, expect.stringContaining(type)]);
});

test.each([
  ['GET /api/tracks?page=0', 400, 'bad_request'],
  ['POST /api/tracks/import', 400, 'bad_track_file', 'x'],
  ['POST /api/tracks', 400, 'no_such_theme', '{"theme": "none"}'],
  ['GET /api/tracks/:track/leaderboard?car=none', 400, 'no_such_car'],
  ['GET /api/tracks/none', 404, 'not_found'],
  ['GET /api/themes/none', 404, 'not_found'],
  ['GET /api/daily/2999-01-01', 404, 'not_found'],
  ['POST /api/players/me/move', 404, 'bad_code', '{"code": "none"}'],
  ['POST /api/tracks', 413, 'too_large', ' '.repeat(5000)],
  ['POST /api/tracks/import', 422, 'not_drivable', JSON.stringify(circleData(20))],
] as [string, number, string, string?][])('%s is refused with %i %s', async (...[route, status, code, body]) => {
  const noRoute = (await (await call('GET /api/none')).json()) as object;
  const response = await call(route, body);
  const refusal = await response.json();
  expect([response.status, refusal]).toEqual([status, { error: { code, message: expect.any(String) } }]);
  expect(refusal).not.toEqual(noRoute);
});

test('DELETE /api/players/me answers 204, and the token is then refused', async () => {
  expect((await call('DELETE /api/players/me')).status).toBe(204);
  expect(await (await call('GET /api/players/me')).json()).toMatchObject({ error: { code: 'player_deleted' } });
  expect(await (await fetch(`${server.url}/api/players/me`)).json()).toMatchObject({ error: { code: 'bad_token' } });
});
