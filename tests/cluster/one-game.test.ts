import { Client } from '@colyseus/sdk';
import { afterAll, afterEach, beforeAll, expect, test } from '@jest/globals';
import { openStore } from '../../server/src/store/store.ts';
import { launchBrowser } from '../support/browser.ts';
import { hairpin } from '../support/cli.ts';
import { until, testClients } from '../support/clients.ts';
import { fuzzRoutes } from '../support/fuzz-routes.ts';
import { startLagProxy } from '../support/lag-proxy.ts';
import { drivenLap, signer } from '../support/records.ts';
import { getJson, listedIds, matchmake, metric } from '../support/requests.ts';
import { storeTrack } from '../support/server.ts';
import { circleData, ovalData } from '../support/tracks.ts';
import { PASSWORD } from './support/services.ts';
import { startTopology, type Topology } from './support/topology.ts';

let cluster: Topology;
let first: string;
let second: string;
let trackId: string;
const MAX_ROOMS = 4;
const { enter, leaveAll } = testClients(() => cluster.url);
const create = (through: string, options = {}) => enter({ kind: 'create', options: { trackId, ...options } }, through);
const join = (through: string, roomId: string, options = {}) => enter({ kind: 'join', roomId, options }, through);
const bothAre = async (name: string, value: number) =>
  (await metric(first, name)) === value && (await metric(second, name)) === value;

beforeAll(async () => {
  cluster = await startTopology({ HAIRPIN_MAX_ROOMS: `${MAX_ROOMS}`, HAIRPIN_MAX_JOINS_PER_MINUTE: '100000' });
  [first, second] = cluster.games.map((game) => game.url);
  trackId = await storeTrack(cluster.url, ovalData());
});
afterEach(async () => {
  leaveAll();
  await until(() => bothAre('hairpin_rooms', 0));
});
afterAll(() => cluster.close());

test('lists, invites, spectating and quick races work through either process and through nginx', async () => {
  const open = (await create(first)).room.value.id;
  const host = await create(second, { private: true });
  for (const url of [first, second, cluster.url]) {
    expect(await listedIds(url)).toEqual([open]);
    expect(await getJson(`${url}/api/rooms/${host.room.value.code}`)).toEqual({ id: host.room.value.id });
    await join(url, host.room.value.id);
    await join(url, host.room.value.id, { role: 'spectator' });
    expect((await enter({ kind: 'quick', options: {} }, url)).room.value.id).toBe(open);
  }
  await until(() => host.room.value.players.length === 4 && host.room.value.spectators === 3);
  const guest = await join(first, host.room.value.id, { name: 'Ben' });
  await guest.send('chat', { text: 'Hello' });
  await until(() => [host, guest].every(({ chat }) => chat.value.at(-1)?.text === 'Hello'));
  expect((await fetch(`${cluster.url}/metrics`)).status).toBe(404);
  expect(await (await fetch(`${second}/metrics`)).text()).not.toContain(host.room.value.id);
});

test('a kicked player is kept out through either process, and a quick race takes them elsewhere', async () => {
  const host = await create(second);
  const { id: lobbyId } = host.room.value;
  const token = 'a'.repeat(64);
  const guest = await join(first, lobbyId, { token });
  await host.send('kick', { sessionId: guest.room.value.me!.id });
  for (const url of [first, second]) {
    const banned = { kind: 'banned' };
    await expect(join(url, lobbyId, { token })).rejects.toMatchObject(banned);
    await expect(join(url, lobbyId)).rejects.toMatchObject(banned);
    await expect(enter({ kind: 'roam', options: { trackId, lobbyId, token } }, url)).rejects.toMatchObject(banned);
    expect((await enter({ kind: 'quick', options: { token } }, url)).room.value.id).not.toBe(lobbyId);
    await join(url, lobbyId, { token: 'b'.repeat(64) });
  }
});

test('nginx takes a socket straight to its process', async () => {
  const { id } = (await create(second)).room.value;
  const guests = [await join(cluster.url, id), await join(cluster.url, id)];
  // Were either relayed, it would end with the first process.
  await cluster.games[0].stop('SIGKILL');
  for (const guest of guests) expect(await guest.send('ready', { ready: false })).toBeUndefined();
  await cluster.games[0].start();
});

test('a seat is taken back after a drop, and after a reload that reaches the other process', async () => {
  const proxy = await startLagProxy(cluster.url);
  const host = await create(first);
  const guest = await join(proxy.url, host.room.value.id);
  proxy.cut();
  await until(() => guest.link.value === 'reconnecting');
  proxy.mend();
  await until(() => guest.link.value === 'live');

  const before = await new Client(first).joinById(host.room.value.id);
  await new Promise((resolve) => before.onStateChange.once(resolve));
  before.reconnection.enabled = false;
  const after = await new Client(second).reconnect(before.reconnectionToken);
  expect(after.sessionId).toBe(before.sessionId);
  await after.leave();
  guest.leave();
  await until(() => host.room.value.players.length === 1);
  proxy.close();
});

test('rooms go to whichever process has space, and then a player is told that the server is full', async () => {
  for (let i = 0; i < MAX_ROOMS; i++) await create(first);
  for (let i = 0; i < MAX_ROOMS; i++) await create(cluster.url);
  await expect(create(cluster.url)).rejects.toMatchObject({ kind: 'busy', message: expect.stringMatching(/is full/) });
});

test('the track of the day and leaderboards are the same on both, and the owner can remove a record', async () => {
  const [one, other] = await Promise.all([first, second].map((url) => getJson(`${url}/api/daily`)));
  expect(one).toMatchObject({ id: other.id, points: other.points, day: expect.any(String) });

  const store = await openStore('unused', { databaseUrl: cluster.postgres.url });
  const circle = await store.tracks.put(circleData());
  await store.laps.put(drivenLap(signer('Ada'), 40), Uint8Array.of(1));
  await store.close();
  const rowsAt = async (url: string) => (await getJson(`${url}/api/tracks/${circle}/leaderboard`)).items;
  for (const url of [first, second]) expect(await rowsAt(url)).toMatchObject([{ name: 'Ada', timeS: 40 }]);
  const [{ playerId }] = await rowsAt(first);
  expect((await hairpin('remove', 'record', circle, playerId, '--database-url', cluster.postgres.url)).code).toBe(0);
  expect(await rowsAt(second)).toEqual([]);
});

test('over TLS, a page reaches its room on its own origin, within the content security policy', async () => {
  const browser = await launchBrowser();
  try {
    const page = await browser.newPage({ ignoreHTTPSErrors: true, viewport: { width: 480, height: 320 } });
    page.setDefaultTimeout(60_000);
    const problems: string[] = [];
    page.on('console', (message) => message.text().includes('Content Security') && problems.push(message.text()));
    const host = await create(second, { name: 'Ada' });
    const socket = page.waitForEvent('websocket');
    const response = await page.goto(`${cluster.nginx.tlsUrl}/race/${host.room.value.id}`);
    await page.getByText('Ada', { exact: true }).first().waitFor();
    expect(response?.headers()['content-security-policy']).toMatch(/^default-src 'self'/);
    expect((await socket).url()).toContain(`${cluster.nginx.tlsUrl.replace('https', 'wss')}/game2/`);
    expect(problems).toEqual([]);
    await host.send('kick', { sessionId: (await until(() => host.room.value.players[1])).id });
  } finally {
    await browser.close();
  }
});

test('Redis is left as it was once rooms have closed', async () => {
  const contents = () =>
    cluster.askRedis(async (redis) => {
      const keys = (await redis.keys('*')).filter((key) => !/^(hairpin:alive|swept):/.test(key));
      const channels = (await redis.pubsub('CHANNELS')) as string[];
      return JSON.stringify([keys.sort(), channels.map((channel) => channel.split(':')[0])]);
    });
  for (let i = 0; i < 10; i++) {
    await join(second, (await create(first)).room.value.id);
    leaveAll();
    await until(() => bothAre('hairpin_rooms', 0));
  }
  await until(async () => (await contents()) === '[["hairpin:members","roomcount"],["p","p"]]');
  expect(await cluster.askRedis((redis) => redis.hlen('roomcaches'))).toBe(0);
});

test('no request gets a 5xx from PostgreSQL or Redis', () => fuzzRoutes(first, trackId, 250));

test('logs hold each room’s seed and options, and no secret', async () => {
  const token = 'ab'.repeat(32);
  const { id } = (await create(cluster.url, { trackId: undefined, laps: 7, private: true, token })).room.value;
  await matchmake(cluster.url, `reconnect/${id}`, { reconnectionToken: 'a-secret' });
  const logs = () => cluster.games.map((game) => game.output()).join('');
  const line = await until(() =>
    logs()
      .split('\n')
      .find((one) => one.includes(id)),
  );
  expect(JSON.parse(line)).toMatchObject({ roomId: id, seed: expect.any(String), options: { laps: 7, private: true } });
  for (const secret of [token, 'a-secret', PASSWORD]) expect(logs() + cluster.nginx.logs()).not.toContain(secret);
  expect(cluster.nginx.logs()).not.toContain(id);
});
