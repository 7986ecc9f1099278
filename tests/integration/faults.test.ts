import { setTimeout as sleep } from 'node:timers/promises';
import { matchMaker, Room } from '@colyseus/core';
import { afterAll, afterEach, beforeAll, expect, jest, test } from '@jest/globals';
import type { WebSocket } from 'ws';
import type { Session } from '../../client/src/net/session.ts';
import { TrackStock } from '../../shared/src/catalog/track-stock.ts';
import { MAX_UNREAD_BYTES } from '../../server/src/sockets/guarded-socket.ts';
import { until, testClients } from '../support/clients.ts';
import { rawSocket } from '../support/raw-socket.ts';
import { listedIds, metric } from '../support/requests.ts';
import { startTestServer, storeTrack, type TestServer } from '../support/server.ts';
import { ovalData } from '../support/tracks.ts';

let server: TestServer;
let trackId: string;
let bystander: Session;
const { enter, leaveAll } = testClients(() => server.url);
const create = () => enter({ kind: 'create', options: { trackId } });
const roomOf = (session: Session) => matchMaker.getLocalRoomById(session.room.value.id);
const fail = () => {
  throw new Error('A bug.');
};

beforeAll(async () => {
  server = await startTestServer({ logLevel: 'silent', timings: { reconnectS: 0.1 } });
  trackId = await storeTrack(server.url, ovalData(100, 28, 18));
  bystander = await create();
});
afterEach(async () => {
  jest.restoreAllMocks();
  const { state } = roomOf(bystander);
  const { tick } = state;
  await until(() => state.tick > tick);
  await until(async () => String(await listedIds(server.url)) === bystander.room.value.id);
  await until(async () => (await metric(server.url, 'hairpin_rooms')) === 1);
  expect(await bystander.send('ready', { ready: false })).toBeUndefined();
});
afterAll(async () => {
  leaveAll();
  await server.close();
});

test.each<[string, (room: ReturnType<typeof roomOf>, guest: Session) => void]>([
  ['its tick', (room) => Object.assign(room['game'], { tick: fail })],
  ['a timer', (room) => room.clock.setTimeout(fail, 0)],
  ['seeing a player out', (room, guest) => (Object.assign(room, { onChange: fail, onPublish() {} }), guest.leave())],
])('a room that throws in %s closes, and tells its players', async (_, breakRoom) => {
  const errors = await metric(server.url, 'hairpin_room_errors_total');
  const host = await create();
  breakRoom(roomOf(host), await enter({ kind: 'join', roomId: host.room.value.id, options: {} }));
  await until(() => host.link.value === 'closed');
  expect(await metric(server.url, 'hairpin_room_errors_total')).toBeGreaterThan(errors);
});

test('a generator worker that dies costs only the request that it had', async () => {
  const { Piscina } = await import('piscina');
  await until(async () => (await metric(server.url, 'hairpin_generation_seconds_count')) >= 3);
  const { run } = Piscina.prototype;
  jest.spyOn(Piscina.prototype, 'run').mockImplementation(function (this: InstanceType<typeof Piscina>, ...task) {
    const running = run.apply(this, task);
    if (task[1]?.name === 'generate') for (const thread of this.threads) void thread.terminate();
    return running;
  });
  const wish = { kind: 'create', options: { difficulty: 'easy' } } as const;
  await expect(enter(wish)).rejects.toMatchObject({ kind: 'busy', message: expect.stringMatching(/Try again/) });
  expect(await metric(server.url, 'hairpin_generation_failures_total')).toBeGreaterThan(0);
  jest.restoreAllMocks();
  (await enter(wish)).leave();
});

/** From now on, a stored track takes this long to fetch. */
function slowTracks(delayMs: number) {
  const { stored } = TrackStock.prototype;
  jest.spyOn(TrackStock.prototype, 'stored').mockImplementation(function (this: TrackStock, id) {
    return sleep(delayMs).then(() => stored.call(this, id));
  });
}

test('a room that waits longer for its track than Colyseus keeps an empty room still ticks', async () => {
  slowTracks(50);
  const init = Room.prototype['__init'];
  jest.spyOn(Room.prototype, '__init').mockImplementation(function (this: Room) {
    const { seatReservationTimeout } = this;
    init.call(Object.assign(this, { seatReservationTimeout: 0.001 }));
    Object.assign(this, { seatReservationTimeout });
  });
  const host = await create();
  await until(() => roomOf(host).state.tick > 0, 10_000);
  host.leave();
});

test('people who ask together for a room that is slow to open all get the same one', async () => {
  slowTracks(1500);
  const sessions = await Promise.all([1, 2, 3].map(() => enter({ kind: 'roam', options: { trackId } })));
  expect(new Set(sessions.map(({ room }) => room.value.id)).size).toBe(1);
  for (const session of sessions) session.leave();
});

test('a client that stops reading is dropped before its buffer grows large', async () => {
  const { socket } = await rawSocket(server.url, `joinById/${bystander.room.value.id}`, { role: 'spectator' });
  socket.pause();
  const client = roomOf(bystander).clients[1];
  const serverEnd = client.ref as WebSocket;
  // The system's own buffers hold minutes of patches, so they are filled at once.
  const filler = new Uint8Array(64 * 1024);
  let mostBytes = 0;
  for (let sends = 0; sends < 10_000 && serverEnd.readyState === serverEnd.OPEN; sends++) {
    mostBytes = Math.max(mostBytes, serverEnd.bufferedAmount);
    client.raw(filler);
  }
  expect(mostBytes).toBeLessThan(MAX_UNREAD_BYTES + 2 * filler.length);
  expect(await metric(server.url, 'hairpin_dropped_sockets_total{reason="not_reading"}')).toBe(1);
  await until(() => roomOf(bystander).clients.length === 1);
  socket.terminate();
});

test('the metrics count rooms, people, ticks and the generator’s work', async () => {
  const watcher = await enter({ kind: 'join', roomId: bystander.room.value.id, options: { role: 'spectator' } });
  for (const name of ['players', 'spectators']) expect(await metric(server.url, `hairpin_${name}`)).toBe(1);
  for (const name of [
    'hairpin_tick_seconds_sum',
    'hairpin_generation_seconds_sum',
    'nodejs_eventloop_lag_p99_seconds',
  ]) {
    expect(await metric(server.url, name)).toBeGreaterThan(0);
  }
  watcher.leave();
});
