import { once } from 'node:events';
import { rmSync } from 'node:fs';
import { request } from 'node:http';
import { afterEach, expect, test } from '@jest/globals';
import type { ServerOptions } from '../../server/src/server.ts';
import { until, testClients } from '../support/clients.ts';
import { rawSocket, requestFrame } from '../support/raw-socket.ts';
import { newToken } from '../support/records.ts';
import { matchmake, metric } from '../support/requests.ts';
import { startTestServer, storeTrack, temporaryFolder, type TestServer } from '../support/server.ts';
import { ovalData } from '../support/tracks.ts';

let server: TestServer;
let trackId: string;
const { enter, leaveAll } = testClients(() => server.url);
const create = () => enter({ kind: 'create', options: { trackId } });
const join = (roomId: string) => enter({ kind: 'join', roomId, options: {} });
const from = (address: string) => ({ 'x-forwarded-for': address });
const busy = (message: RegExp) => ({ kind: 'busy', message: expect.stringMatching(message) });

async function start(options: Partial<ServerOptions>) {
  server = await startTestServer(options);
  trackId = await storeTrack(server.url, ovalData(100, 28, 18));
}

/** Of a request to the API by a new player. */
async function statusOf(route: string, address = '192.0.2.1') {
  const [method, path] = route.split(' ');
  const headers = { ...from(address), authorization: `Bearer ${newToken()}` };
  return (await fetch(`${server.url}/api${path}`, { method, headers, body: '{"name": "Ada"}' })).status;
}

afterEach(async () => {
  leaveAll();
  await server.close();
});

test('rooms are limited for each address and in all, even when asked for at once, and open rooms go on', async () => {
  await start({ limits: { maxRooms: 5, maxRoomsPerAddress: 2 }, trustProxy: ['loopback'] });
  const [first, second] = [await create(), await create()];
  await expect(create()).rejects.toMatchObject(busy(/At most 2 rooms/));
  second.leave();
  await until(async () => (await metric(server.url, 'hairpin_rooms')) === 1);
  await expect(enter({ kind: 'create', options: { trackId: 'missing' } })).rejects.toMatchObject({ kind: 'refused' });
  await create();

  const statuses = async (...addresses: string[]) => {
    const asked = addresses.map((address) => matchmake(server.url, 'create/race', { trackId }, from(address)));
    return (await Promise.all(asked)).map(({ status }) => status).sort();
  };
  expect(await statuses('2001:db8::1', '2001:db8::2', '2001:db8::3')).toEqual([200, 200, 429]);
  expect(await statuses('192.0.2.1', '192.0.2.2')).toEqual([200, 429]);
  await expect(create()).rejects.toMatchObject(busy(/server is full/));
  expect((await join(first.room.value.id)).room.value.players).toHaveLength(2);
  expect(await metric(server.url, 'hairpin_refusals_total{code="server_full"}')).toBe(2);
});

test('requests, joins and sockets are limited, and a forwarded address counts for nothing by default', async () => {
  await start({ limits: { maxRequestsPerMinute: 3, maxJoinsPerMinute: 6, maxSocketsPerAddress: 2 } });
  const statuses = [];
  for (const n of [1, 2, 3]) {
    statuses.push((await fetch(`${server.url}/api/rooms`, { headers: from(`192.0.2.${n}`) })).status);
  }
  expect(statuses).toEqual([200, 200, 429]);

  const { id } = (await create()).room.value;
  const outcomes = await Promise.allSettled([join(id), join(id), join(id)]);
  const refusals = outcomes.flatMap((outcome) => (outcome.status === 'rejected' ? [outcome.reason] : []));
  expect(refusals).toMatchObject([busy(/At most 2 connections/), busy(/At most 2 connections/)]);
  await expect(join(id)).rejects.toMatchObject(busy(/At most 2 connections/));
  await matchmake(server.url, 'join/race');
  await expect(join(id)).rejects.toMatchObject(busy(/At most 6 joins a minute/));
  expect((await fetch(`${server.url}/healthz`)).status).toBe(200);
});

test('sizes, uploads and message rates are limited, other origins are not let in, and the room goes on', async () => {
  await start({});
  const host = await create();
  const path = `joinById/${host.room.value.id}`;
  const large = await matchmake(server.url, path, { name: 'x'.repeat(5000) }, { origin: 'https://example.com' });
  expect([large.status, large.headers.get('access-control-allow-origin')]).toEqual([413, null]);

  const uploads = Array.from({ length: 32 }, () =>
    request(`${server.url}/api/tracks/check`, { method: 'POST', headers: { expect: '100-continue' } }),
  );
  await Promise.all(uploads.map((upload) => once(upload, 'continue')));
  const statusOfOneMore = async () => (await fetch(`${server.url}/api/tracks/check`, { method: 'POST' })).status;
  expect(await statusOfOneMore()).toBe(429);
  await Promise.all(uploads.map(async (upload) => (await once(upload.end(), 'response'))[0].resume()));
  expect(await statusOfOneMore()).toBe(400);

  const [wordy, hasty] = [await rawSocket(server.url, path), await rawSocket(server.url, path)];
  wordy.socket.send(Buffer.alloc(5000, 13));
  expect((await wordy.closed)[0]).toBe(1009);
  const flood = setInterval(() => Array.from({ length: 3000 }, () => hasty.socket.send(requestFrame('none'))), 50);
  expect((await hasty.closed.finally(() => clearInterval(flood)))[1]).toBe('At most 1200 messages a second.');

  const answers = await Promise.all(Array.from({ length: 200 }, () => host.send('ready', { ready: false })));
  expect(answers[0]).toBeUndefined();
  expect(answers).toContainEqual({ code: 'too_fast', message: 'At most 10 requests a second.' });
  await until(async () => (await host.send('ready', { ready: false })) === undefined);
});

test('what one address stores in a day is limited, and others go on', async () => {
  await start({ limits: { maxStoredMbPerDay: 0.1 }, trustProxy: ['loopback'] });
  const statuses = new Set();
  for (let i = 0; i < 30; i++) statuses.add(await statusOf('PUT /players/me', '192.0.2.1'));
  expect([...statuses]).toEqual([200, 429]);
  const writes = [`POST /tracks/${trackId}/save`, `PUT /tracks/${trackId}/likes`, 'POST /players/me/code'];
  for (const route of [...writes, 'DELETE /players/me']) expect(await statusOf(route, '192.0.2.1')).toBe(429);
  for (const route of writes) expect(await statusOf(route, '192.0.2.2')).toBe(200);
});

test('a full store takes nothing more from the API, but is read, raced on and deleted from', async () => {
  const dataDir = temporaryFolder();
  await start({ dataDir });
  await server.close();
  server = await startTestServer({ dataDir, limits: { maxStoreMb: 0.01 }, logLevel: 'silent' });
  await expect(storeTrack(server.url, ovalData(110, 28, 18))).rejects.toThrow(/store_unavailable.*store is full/);
  expect(await statusOf(`POST /tracks/${trackId}/save`)).toBe(503);
  expect(await statusOf('DELETE /players/me')).toBe(204);
  expect((await create()).room.value.trackId).toBe(trackId);
  leaveAll();
  await server.close();
  rmSync(dataDir, { recursive: true });
});
