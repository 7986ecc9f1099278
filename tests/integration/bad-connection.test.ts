import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { Client, CloseCode, Protocol } from '@colyseus/sdk';
import { afterAll, beforeAll, expect, test } from '@jest/globals';
import { speedOf } from '../../shared/src/physics/car.ts';
import { neutralControls } from '../../shared/src/physics/controls.ts';
import { until, testClients } from '../support/clients.ts';
import { startLagProxy } from '../support/lag-proxy.ts';
import { startTestServer, storeTrack, type TestServer } from '../support/server.ts';
import { ovalData } from '../support/tracks.ts';

let server: TestServer;
let proxy: Awaited<ReturnType<typeof startLagProxy>>;
let trackId: string;
const { enter, leaveAll } = testClients(() => server.url);

beforeAll(async () => {
  server = await startTestServer();
  proxy = await startLagProxy(server.url, 40);
  trackId = await storeTrack(server.url, ovalData(2000, 60));
});
afterAll(async () => {
  leaveAll();
  proxy.close();
  await server.close();
});

test('a socket that goes silent without closing, as when a phone changes network, is replaced', async () => {
  const options = { trackId, laps: 5, bots: 0, private: true, start: 'now' as const };
  const driver = await enter({ kind: 'create', options }, proxy.url);
  const watcher = await enter({ kind: 'join', roomId: driver.room.value.id, options: { role: 'spectator' } });
  const links: string[] = [];
  driver.drive(neutralControls);
  await until(() => watcher.room.value.phase === 'race');
  const { id } = driver.room.value.me!;

  proxy.strand();
  driver.link.subscribe((link) => links.push(link));
  await until(() => watcher.room.value.entrants[0].standIn);
  await until(() => speedOf(watcher.frame(performance.now()).cars[0]) > 5);
  // The first attempt to come back hangs too.
  await until(() => links.includes('reconnecting'));
  await sleep(1000);
  proxy.mend();
  driver.drive(() => ({ ...neutralControls(), brake: 1 }));
  await until(() => links.at(-1) === 'live');
  expect(links.join(' ')).toContain('stalled reconnecting live');
  expect(driver.room.value).toMatchObject({ ownSlot: 0, me: { id, connected: true } });
  await until(
    () => watcher.frame(performance.now()).cars[0].controls.brake === 1 && !watcher.room.value.entrants[0].standIn,
  );
});

test('a client that is back before its old socket is found dead does not wait for that', async () => {
  const room = await new Client(server.url).create('race', { trackId, private: true });
  await until(() => room.state?.players?.size);
  const closed = new Promise((resolve) => room.onLeave(resolve));
  // The old socket still answers pings, so only the new one can end it.
  const address = new URL(room.connection.url!);
  address.searchParams.set('reconnectionToken', room.reconnectionToken.split(':')[1]);
  const socket = new WebSocket(address);
  socket.binaryType = 'arraybuffer';
  const [{ data }] = await once(socket, 'message');
  expect(new Uint8Array(data)[0]).toBe(Protocol.JOIN_ROOM);
  expect(await closed).toBe(CloseCode.WITH_ERROR);
  socket.close();
});

test.each(['closes', 'goes silent'])(
  'a seat outlasts a reconnection that %s before its answer arrives',
  async (fate) => {
    const room = await new Client(server.url).create('race', { trackId, private: true });
    await until(() => room.state?.players?.size);
    const watcher = await enter({ kind: 'join', roomId: room.roomId, options: { role: 'spectator' } });
    const address = new URL(room.connection.url!);
    address.searchParams.set('reconnectionToken', room.reconnectionToken.split(':')[1]);
    const unanswered = new WebSocket(address);
    await once(unanswered, 'message');
    if (fate === 'closes') {
      unanswered.close();
      await once(unanswered, 'close');
    }

    const back = await new Client(server.url).reconnect(room.reconnectionToken);
    await back.request('ready', { ready: true });
    await until(() => watcher.room.value.phase !== 'lobby');
    expect(watcher.room.value.players).toMatchObject([{ id: room.sessionId, connected: true }]);
    await back.leave();
    await until(() => watcher.room.value.players.length === 0);
  },
);

test('a player who leaves while reconnecting and comes straight back keeps the new seat', async () => {
  const stored = new Map<string, string>();
  const sessionStorage = {
    getItem: stored.get.bind(stored),
    setItem: stored.set.bind(stored),
    removeItem: stored.delete.bind(stored),
  };
  const host = await enter({ kind: 'create', options: { trackId, private: true } });
  const request = { kind: 'join', roomId: host.room.value.id, options: {} } as const;
  Object.defineProperty(globalThis, 'sessionStorage', { value: sessionStorage, configurable: true });
  try {
    const leaver = await enter(request, proxy.url);
    const oldId = leaver.room.value.me!.id;
    const dropped = new Promise((resolve) => leaver.link.subscribe((link) => link === 'reconnecting' && resolve(link)));
    proxy.cut();
    await dropped;
    leaver.leave();
    proxy.mend();
    const back = await enter(request);

    await until(() => host.room.value.players.every(({ id }) => id !== oldId));
    expect(await back.send('ready', { ready: true })).toBeUndefined();
    expect(back.link.value).toBe('live');
  } finally {
    Reflect.deleteProperty(globalThis, 'sessionStorage');
  }
});
