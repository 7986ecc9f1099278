import { randomBytes } from 'node:crypto';
import { Client, type Room, type SeatReservation } from '@colyseus/sdk';
import { afterAll, afterEach, beforeAll, expect, test } from '@jest/globals';
import type { RoomState } from '../../shared/src/protocol/state.ts';
import { until, testClients } from '../support/clients.ts';
import { startLagProxy } from '../support/lag-proxy.ts';
import { startTestServer, storeTrack, type TestServer } from '../support/server.ts';
import { ovalData } from '../support/tracks.ts';

let server: TestServer;
let trackId: string;
const { enter, leaveAll } = testClients(() => server.url);
const newToken = () => randomBytes(32).toString('hex');
const join = (roomId: string, options = {}, through?: string) => enter({ kind: 'join', roomId, options }, through);
const BANNED = { kind: 'banned', message: expect.stringContaining('The host removed you') };

beforeAll(async () => {
  server = await startTestServer({ trustProxy: ['loopback'] });
  trackId = await storeTrack(server.url, ovalData());
});
afterEach(async () => {
  leaveAll();
  await until(async () => ((await (await fetch(`${server.url}/api/rooms`)).json()) as unknown[]).length === 0);
});
afterAll(() => server.close());

async function openRoom() {
  const host = await enter({ kind: 'create', options: { trackId } });
  const roomId = host.room.value.id;
  async function joinAndBeKicked(options = {}) {
    const guest = await join(roomId, options);
    await host.send('kick', { sessionId: guest.room.value.me!.id });
    await until(() => guest.link.value === 'kicked');
  }
  return { host, roomId, joinAndBeKicked };
}

function reserve(path: string, options: object, address = '127.0.0.1') {
  const headers = { 'content-type': 'application/json', 'x-forwarded-for': address };
  return fetch(`${server.url}/matchmake/${path}`, { method: 'POST', headers, body: JSON.stringify(options) });
}

test('a kicked player cannot rejoin at once: to drive or watch, from elsewhere, or without their token', async () => {
  const { roomId, joinAndBeKicked } = await openRoom();
  const token = newToken();
  await joinAndBeKicked({ token });
  for (const options of [{ token }, { token, role: 'spectator' }, {}, { role: 'spectator' }]) {
    await expect(join(roomId, options)).rejects.toMatchObject(BANNED);
  }
  expect((await reserve(`joinById/${roomId}`, { token }, '192.0.2.1')).status).toBe(403);
});

test('one with no token is kept out by address, while their household comes in, stays and reconnects', async () => {
  const { host, roomId, joinAndBeKicked } = await openRoom();
  const proxy = await startLagProxy(server.url);
  const housemate = await join(roomId, {}, proxy.url);
  await joinAndBeKicked();
  await expect(join(roomId)).rejects.toMatchObject(BANNED);
  await join(roomId, { token: newToken() });
  proxy.cut();
  await until(() => housemate.link.value === 'reconnecting');
  proxy.mend();
  await until(() => housemate.link.value === 'live' && host.room.value.players.length === 3);
  housemate.leave();
  await until(() => host.room.value.players.length === 2);
  await proxy.close();

  const seat = (await (await reserve(`joinById/${roomId}`, {}, '192.0.2.1')).json()) as SeatReservation;
  await (await new Client(server.url).consumeSeatReservation(seat)).leave();
});

test('neither another tab, a seat reserved beforehand nor reconnecting is a way back', async () => {
  const { host, roomId } = await openRoom();
  const token = newToken();
  const otherTab = await join(roomId, { token, role: 'spectator' });
  const spareSeat = (await (await reserve(`joinById/${roomId}`, { token })).json()) as SeatReservation;
  const proxy = await startLagProxy(server.url);
  const dropped = await join(roomId, { token }, proxy.url);
  const client = new Client(server.url);
  const guest: Room<unknown, RoomState> = await client.joinById(roomId, { token });
  const { reconnectionToken } = guest;
  const closed = new Promise((resolve) => guest.onLeave(resolve));
  proxy.cut();
  await until(() => host.room.value.players.some((player) => !player.connected));

  await host.send('kick', { sessionId: guest.sessionId });
  expect(await closed).toBe(4100);
  proxy.mend();
  await until(() => otherTab.link.value === 'kicked' && dropped.link.value === 'kicked');
  await expect(client.reconnect(reconnectionToken)).rejects.toThrow();
  await expect(client.consumeSeatReservation(spareSeat)).rejects.toMatchObject({ code: 403 });
  await until(() => host.room.value.players.length === 1 && host.room.value.spectators === 0);
  await proxy.close();
});

test('a quick race takes a kicked player to another room, new or open, and others to the fullest', async () => {
  const { roomId, joinAndBeKicked } = await openRoom();
  await Promise.all([join(roomId), join(roomId)]);
  const token = newToken();
  await joinAndBeKicked({ token });
  // As any program would ask, without the page's second try.
  const elsewhere = await new Client(server.url).joinOrCreate('race', { open: true, token, trackId });
  expect(elsewhere.roomId).not.toBe(roomId);
  const quick = async (options: object) => (await enter({ kind: 'quick', options })).room.value.id;
  expect(await quick({ token: newToken() })).toBe(roomId);
  expect(await quick({ token })).toBe(elsewhere.roomId);
  await elsewhere.leave();
});

test('the lobby’s free roam is closed to them too', async () => {
  const { roomId: lobbyId, joinAndBeKicked } = await openRoom();
  const token = newToken();
  const roam = (token?: string) => enter({ kind: 'roam', options: { trackId, lobbyId, token } });
  const [roamer, housemate] = [await roam(token), await roam(newToken())];
  const roamId = housemate.room.value.id;
  await joinAndBeKicked({ token });
  await until(() => roamer.link.value === 'kicked' && housemate.room.value.players.length === 1);
  await expect(roam(token)).rejects.toMatchObject(BANNED);
  await expect(roam()).rejects.toMatchObject(BANNED);
  await expect(join(roamId, { trackId, lobbyId: 'another', token })).rejects.toMatchObject(BANNED);
});
