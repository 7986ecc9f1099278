import { renameSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from '@jest/globals';
import { generateTrack, readTrack, trackToCsv, trackToJson } from '../../server/src/index.ts';
import { DATABASE_FILE } from '../../server/src/store/store.ts';
import { trackId } from '../../server/src/store/track-id.ts';
import { startTestServer, temporaryFolder, type TestServer } from '../support/server.ts';
import { ovalData, trackData } from '../support/tracks.ts';

const dataDir = temporaryFolder();
let server: TestServer;

beforeAll(async () => {
  server = await startTestServer({ dataDir });
});

afterAll(async () => {
  await server.close();
  rmSync(dataDir, { recursive: true });
});

function request(path: string, body?: string | Buffer | object) {
  const sent = typeof body === 'object' && !Buffer.isBuffer(body) ? JSON.stringify(body) : body;
  return fetch(`${server.url}/api/tracks${path}`, {
    method: body === undefined ? 'GET' : 'POST',
    body: sent as BodyInit,
  });
}

const json = async (...args: Parameters<typeof request>) => (await request(...args)).json();
const NARROW = ovalData(300, 40, 2);

test('a generated track is stored, and is the one that the library makes', async () => {
  const options = { seed: 'routes', length: 1200, theme: 'snow' };
  const made = await json('', options);
  expect(made).toMatchObject({ ...generateTrack(options).track, seed: 'routes', savedAt: null });
  expect({ ...(await json(`/${made.id}`)), seed: 'routes' }).toEqual(made);
  // An answer is a track file, and importing it finds the same track.
  expect((await json('/import', made)).id).toBe(made.id);
});

test('a preview gives the verdict and rejected candidates, also when every candidate fails', async () => {
  const options = { seed: 'preview', method: 'radial' as const, length: 900 };
  expect(await json('/preview', options)).toEqual(generateTrack(options));
  const failed = await request('/preview', { ...options, length: 300, width: 30, points: 60, stability: 0 });
  const { error, rejected } = await failed.json();
  expect([failed.status, error.code]).toEqual([422, 'not_drivable']);
  expect(rejected[0].reasons[0].message).toEqual(expect.any(String));
});

test('an imported file comes back in every format', async () => {
  const csv = trackToCsv(ovalData());
  const { id, name, lengthM } = await json('/import?name=My_oval.csv', Buffer.from(`\ufeff${csv}`, 'utf16le'));
  expect(name).toBe('My oval');
  expect(lengthM).toBeCloseTo(600 + 80 * Math.PI, 0);

  const [asCsv, asJson, svg, png] = await Promise.all(['csv', 'json', 'svg', 'png'].map((f) => request(`/${id}.${f}`)));
  expect([asCsv, asJson, svg, png].map(({ headers }) => headers.get('content-type')?.split(';')[0])).toEqual([
    'text/csv',
    'application/json',
    'image/svg+xml',
    'image/png',
  ]);
  expect(await asCsv.text()).toBe(csv);
  expect(await asJson.json()).toEqual(readTrack(Buffer.from(csv), 'My oval'));
  expect(await svg.text()).toMatch(/<svg .*<\/svg>/s);
  expect(Buffer.from(await png.arrayBuffer()).toString('latin1', 1, 4)).toBe('PNG');
});

test('an undrivable track can be checked and exported, but not stored', async () => {
  const { track, verdict } = await json('/check', NARROW);
  expect(verdict).toMatchObject({ valid: false, reasons: [{ code: 'too_narrow', x: expect.any(Number) }] });
  expect(await (await request('/export?format=json', NARROW)).text()).toBe(trackToJson(track));
  expect((await json('/import', NARROW)).error.message).toContain(verdict.reasons[0].message);
  expect((await request(`/${trackId(track)}`)).status).toBe(404);
});

test.each<[string, string, Parameters<typeof request>[1], number, RegExp]>([
  ['an option out of range', '', { length: 1 }, 400, /^length: /],
  ['options that are not JSON', '', '{', 400, /JSON/],
  ['options that are too long', '', { seed: 'x'.repeat(5000) }, 413, /4096 bytes/],
  ['an unknown theme', '', { theme: 'moon' }, 400, /no theme "moon".*hill/],
  ['a file with an unknown theme', '/import', { ...ovalData(), theme: 'moon' }, 400, /no theme "moon"/],
  ['a bad cell', '/import', 'x,y\n0,0\n9,oops\n', 400, /^Line 3: y "oops"/],
  ['no file', '/import', '', 400, /empty/],
  ['a file over 5 MB', '/import', Buffer.alloc(5 * 2 ** 20 + 1), 413, /5 MB/],
  [
    'a lap over 30 km',
    '/check',
    trackData([
      [0, 0],
      [2e4, 0],
      [0, 2e4],
    ]),
    400,
    /30 km/,
  ],
  ['an unknown format', '/export?format=gif', ovalData(), 400, /^format: /],
  ['an unknown id', `/${'0'.repeat(20)}.png`, undefined, 404, /no track/],
  ['a malformed id', '/%00%27', undefined, 404, /no track/],
  ['an invisible name', `/${'0'.repeat(20)}/save`, { name: ' \u202e\u200d' }, 400, /^name: /],
  ['a long name', `/${'0'.repeat(20)}/save`, { name: 'x'.repeat(61) }, 400, /1 to 60/],
  ['page zero', '?page=0', undefined, 400, /^page: /],
])('%s is refused', async (_, path, body, status, message) => {
  const response = await request(path, body);
  expect(await response.json()).toEqual({
    error: { code: expect.any(String), message: expect.stringMatching(message) },
  });
  expect(response.status).toBe(status);
});

test('a save that the store cannot take is answered as one to try again', async () => {
  const { id } = await json('/import', ovalData(320));
  const [file, away] = [DATABASE_FILE, 'away'].map((name) => join(dataDir, name));
  renameSync(file, away);
  const response = await request(`/${id}/save`, { name: 'Unsaved' }).finally(() => renameSync(away, file));
  expect([response.status, (await response.json()).error.code]).toEqual([503, 'store_unavailable']);
});

test('a saved track outlives a restart, with markup in its name as plain text', async () => {
  const name = '<script>鈴鹿 & "Co"';
  const { id } = await json('/import', ovalData(320));
  const saved = await json(`/${id}/save`, { name: ` ${name}\u202e ` });
  expect(saved).toMatchObject({ id, name, savedAt: expect.any(String) });

  await server.close();
  server = await startTestServer({ dataDir });
  expect(await json(`/${id}`)).toEqual(saved);
  expect(await json('')).toMatchObject({ total: 1, items: [{ id, name }] });
  expect(await (await request(`/${id}.svg`)).text()).not.toContain('<script');
});
