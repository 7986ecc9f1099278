import { setTimeout as sleep } from 'node:timers/promises';
import { Client } from '@colyseus/sdk';
import { afterAll, afterEach, beforeAll, expect, test } from '@jest/globals';
import { WRONG_CODES_PER_MINUTE } from '../../server/src/http/room-routes.ts';
import { hairpin } from '../support/cli.ts';
import { testClients, until } from '../support/clients.ts';
import { startLagProxy } from '../support/lag-proxy.ts';
import { getJson } from '../support/requests.ts';
import { spawnServer, startTestServer, storeTrack, type TestServer } from '../support/server.ts';
import { ovalData } from '../support/tracks.ts';

const TIMINGS = { reconnectS: 0.5 };
let server: TestServer;
let trackId: string;
const { enter, leaveAll } = testClients(() => server.url);
const create = (options = {}, through?: string) => enter({ kind: 'create', options: { trackId, ...options } }, through);

beforeAll(async () => {
  server = await startTestServer({ timings: TIMINGS });
  trackId = await storeTrack(server.url, ovalData());
});
afterEach(leaveAll);
afterAll(() => server.close());

test('chat reaches everyone as text, and what is too long, empty or not text is refused', async () => {
  const host = await create({ name: 'Ada' });
  const watcher = await new Client(server.url).joinById(host.room.value.id, { role: 'spectator', name: 'Ben' });
  const heard: unknown[] = [];
  watcher.onMessage('chat', (line) => heard.push(line));
  watcher.send('chat', { text: '  <b>Hi</b>\n\u202ethere ' });
  const line = { sessionId: watcher.sessionId, name: 'Ben', text: '<b>Hi</b> there' };
  await until(() => heard.length > 0 && host.chat.value.length > 0);
  expect([heard, host.chat.value]).toMatchObject([[line], [line]]);

  for (const text of ['x'.repeat(201), ' \u200b', 7, undefined])
    expect(await host.send('chat', { text } as never)).toMatchObject({ code: 'bad_message' });
  expect(await host.send('chat', { text: '🏁'.repeat(200) })).toBeUndefined();
  // Nothing is kept, so a latecomer hears only what comes next.
  const late = await enter({ kind: 'join', roomId: host.room.value.id, options: {} });
  await host.send('chat', { text: 'Welcome' });
  expect(await until(() => late.chat.value.at(0))).toMatchObject({ text: 'Welcome' });
  await watcher.leave();
});

test('a lobby waits for its last player, even once a friend has come', async () => {
  const proxy = await startLagProxy(server.url);
  const host = await create({ name: 'Ada' }, proxy.url);
  const { id } = host.room.value;
  proxy.cut();
  await sleep(3000 * TIMINGS.reconnectS);
  expect((await enter({ kind: 'quick', options: {} })).room.value.id).not.toBe(id);
  const friend = await enter({ kind: 'join', roomId: id, options: {} });
  proxy.mend();
  await until(() => host.link.value === 'live' && host.room.value.players.length === 2);
  expect(host.room.value.me!.isHost).toBe(true);

  // With someone else there, a seat is kept only the usual time, and not the last player's five minutes.
  const cutMs = performance.now();
  proxy.close();
  await until(() => friend.room.value.players.length === 1);
  expect(performance.now() - cutMs).toBeLessThan(4000);
});

test('a code leads to a private room however it is typed, and guessing is cut short', async () => {
  const { id, code } = (await create({ private: true })).room.value;
  const find = (typed: string) => fetch(`${server.url}/api/rooms/${encodeURIComponent(typed)}`);
  for (const typed of [code, ` ${code.slice(0, 3)}-${code.slice(3)}`.toLowerCase()])
    expect(await (await find(typed)).json()).toEqual({ id });
  const statuses = [];
  for (let guess = 0; guess <= WRONG_CODES_PER_MINUTE; guess++)
    statuses.push((await find(guess % 2 ? 'AAAAAA' : 'undefined')).status);
  expect(statuses).toEqual([...Array(WRONG_CODES_PER_MINUTE).fill(404), 429]);
});

test('the owner can name a public address and turn chat off, and bad flags are refused', async () => {
  expect(await getJson(`${server.url}/api/server`)).toEqual({ inviteUrl: null, chat: true });
  const quiet = await spawnServer(undefined, { HAIRPIN_PUBLIC_URL: 'https://race.example.com/', HAIRPIN_CHAT: 'off' });
  try {
    expect(await getJson(`${quiet.url}/api/server`)).toEqual({ inviteUrl: 'https://race.example.com', chat: false });
    const host = await enter({ kind: 'create', options: { chat: true } }, quiet.url);
    expect([await host.send('chat', { text: 'Hi' }), await host.send('settings', { chat: true })]).toMatchObject(
      Array(2).fill({ code: 'chat_off' }),
    );
    host.leave();
  } finally {
    await quiet.close();
  }
  for (const url of ['race.example.com', 'https://example.com/race', 'ftp://example.com', 'https://a:b@example.com']) {
    expect(await hairpin('serve', '--public-url', url)).toMatchObject({
      code: 2,
      stderr: expect.stringContaining('no path'),
    });
  }
  expect(await hairpin('serve', '--lan', '--host', '127.0.0.1')).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('--lan'),
  });
});
