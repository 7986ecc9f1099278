import { Client } from '@colyseus/sdk';
import { afterAll, afterEach, beforeAll, describe, expect, test } from '@jest/globals';
import type { RoomListing } from '../../shared/src/protocol/messages.ts';
import { until, testClients } from '../support/clients.ts';
import { startLagProxy } from '../support/lag-proxy.ts';
import { startTestServer, storeTrack, type TestServer } from '../support/server.ts';
import { ovalData } from '../support/tracks.ts';

let server: TestServer;
let trackId: string;
const { enter, leaveAll } = testClients(() => server.url);
const create = (options = {}) => enter({ kind: 'create', options: { name: 'Ada', trackId, ...options } });
const join = (roomId: string, options = {}) => enter({ kind: 'join', roomId, options });
const listed = async () => (await (await fetch(`${server.url}/api/rooms`)).json()) as RoomListing[];

beforeAll(async () => {
  server = await startTestServer({ timings: { lobbyS: 2, hostAwayS: 0.2 } });
  trackId = await storeTrack(server.url, ovalData());
});
afterEach(async () => {
  leaveAll();
  await until(async () => (await listed()).length === 0);
});
afterAll(() => server.close());

describe('rooms', () => {
  test('a new room has a generated circuit, which its clients can build', async () => {
    const host = await create({ trackId: undefined });
    const scene = await until(() => host.scene.value);
    expect(scene.id).toBe(host.room.value.trackId);
    expect(Math.abs(scene.track.lengthM - 2000)).toBeLessThan(200);
    await until(async () => (await fetch(`${server.url}/api/tracks/${scene.id}`)).ok);
  });

  test('public rooms are listed with their people, and private ones are reached only by link', async () => {
    const open = await create({ roomName: 'Friday' });
    const closed = await create({ private: true });
    await join(open.room.value.id, { role: 'spectator' });
    expect(await listed()).toEqual([
      {
        id: open.room.value.id,
        name: 'Friday',
        phase: 'lobby',
        trackId,
        trackName: 'Oval',
        players: 1,
        seats: 12,
        spectators: 1,
      },
    ]);
    expect((await join(closed.room.value.id)).room.value.players).toHaveLength(2);
  });

  test('quick race joins a waiting public room, and never a private or racing one', async () => {
    await create({ private: true });
    const racing = await create({ start: 'now' });
    await until(async () => (await listed())[0].phase !== 'lobby');
    const waiting = await create();
    expect((await enter({ kind: 'quick', options: {} })).room.value.id).toBe(waiting.room.value.id);
    expect(racing.room.value.players).toHaveLength(1);
  });

  test('a quick race with nobody about starts by itself against bots', async () => {
    const alone = await enter({ kind: 'quick', options: { name: 'Ada' } });
    await until(() => alone.room.value.phase === 'countdown');
    expect(alone.room.value.entrants.filter((entrant) => entrant.skill)).toHaveLength(11);
  });

  test('the thirteenth driver is told that the room is full, and may watch', async () => {
    const { id } = (await create()).room.value;
    for (let i = 0; i < 11; i++) await join(id);
    await expect(join(id)).rejects.toMatchObject({ kind: 'full' });
    const watcher = await join(id, { role: 'spectator' });
    expect(watcher.room.value).toMatchObject({ me: undefined, spectators: 1 });
    expect(await watcher.send('role', { role: 'driver' })).toMatchObject({ code: 'room_full' });
    expect(new Set(watcher.room.value.players.map((player) => player.name)).size).toBe(12);
  });

  test('a room that is gone and a server that is down are told apart', async () => {
    await expect(join('nowhere')).rejects.toMatchObject({ kind: 'gone' });
    const proxy = await startLagProxy(server.url);
    proxy.cut();
    await expect(enter({ kind: 'showcase' }, proxy.url)).rejects.toMatchObject({ kind: 'unreachable' });
    proxy.close();
  });

  test.each([
    [{ laps: 0 }, /^laps/],
    [{ colour: 'red;' }, /^colour/],
    [{ name: 'x'.repeat(21) }, /at most 20/],
    [{ theme: 'moon' }, /theme must be one of/],
    [{ trackId: 'missing' }, /no track/],
  ])('bad options %j are refused with the reason', async (options, reason) => {
    await expect(create(options)).rejects.toMatchObject({ kind: 'refused', message: expect.stringMatching(reason) });
  });

  test('a colour that is taken is swapped for a free one', async () => {
    const host = await create({ colour: '#38a8ff' });
    const guest = await enter({ kind: 'join', roomId: host.room.value.id, options: { colour: '#38A8FF' } });
    expect(guest.room.value.players.map(({ colour }) => colour)).toEqual(['#38a8ff', '#e63932']);
  });

  test('joinOrCreate with `private` never joins a public room', async () => {
    const host = await create({ private: false });
    const room = await new Client(server.url).joinOrCreate('race', { private: true });
    await until(() => room.state?.players?.size);
    expect([room.roomId === host.room.value.id, room.state.private]).toEqual([false, true]);
    await room.leave();
  });

  test('names keep any script and lose control and direction characters', async () => {
    const host = await create({ name: ' 速い\u202e\u0007  <b>Ада ' });
    expect(host.room.value.me?.name).toBe('速い <b>Ада');
  });
});

describe('the host', () => {
  test('alone may change or start the room', async () => {
    const host = await create();
    const guest = await join(host.room.value.id);
    for (const refused of [guest.send('settings', { laps: 9 }), guest.send('start'), guest.send('track', {})]) {
      expect(await refused).toMatchObject({ code: 'not_host' });
    }
    expect(await host.send('settings', { laps: 99 })).toMatchObject({ code: 'bad_message' });
    expect(await host.send('settings', { laps: 5, bots: 2 })).toBeUndefined();
    expect(await host.send('track', {})).toBeUndefined();
    await until(() => guest.scene.value && guest.scene.value.id !== trackId);
    await host.send('start');
    await until(() => guest.room.value.phase === 'countdown');
    expect(guest.room.value.laps).toBe(5);
    expect(guest.room.value.entrants).toHaveLength(4);
    expect(await host.send('settings', { laps: 1 })).toMatchObject({ code: 'not_in_lobby' });
  });

  test('keeps the track when asking for one that does not exist', async () => {
    const host = await create();
    expect(await host.send('track', { trackId: 'missing' })).toMatchObject({ code: 'no_such_track' });
    await until(() => !host.room.value.generating);
    expect(host.room.value.trackId).toBe(trackId);
  });

  test('can remove a player', async () => {
    const host = await create();
    const guest = await join(host.room.value.id);
    expect(await guest.send('kick', { sessionId: host.room.value.me!.id })).toMatchObject({ code: 'not_host' });
    await host.send('kick', { sessionId: guest.room.value.me!.id });
    await until(() => guest.link.value === 'kicked' && host.room.value.players.length === 1);
  });

  test('is replaced on leaving, and on staying away', async () => {
    const first = await create();
    const proxy = await startLagProxy(server.url);
    const second = await enter({ kind: 'join', roomId: first.room.value.id, options: {} }, proxy.url);
    const third = await join(first.room.value.id);
    first.leave();
    await until(() => second.room.value.me?.isHost);
    proxy.cut();
    await until(() => third.room.value.me?.isHost);
    proxy.mend();
    await until(() => second.link.value === 'live' && second.room.value.me?.isHost === false);
    second.leave();
    await until(() => third.room.value.players.length === 1);
    proxy.close();
  });
});

describe('starting', () => {
  test('waits until everyone is ready', async () => {
    const host = await create({ private: true });
    const guest = await join(host.room.value.id);
    await host.send('ready', { ready: true });
    await until(() => guest.room.value.players[0].ready);
    expect(guest.room.value).toMatchObject({ phase: 'lobby', secondsLeft: undefined });
    await guest.send('ready', { ready: true });
    await until(() => host.room.value.phase === 'countdown');
  });

  test('an idle host cannot hold a public room', async () => {
    const guest = await join((await create()).room.value.id);
    await guest.send('ready', { ready: true });
    await until(() => guest.room.value.phase === 'countdown');
    expect(guest.room.value.ownSlot).toBeDefined();
  });
});

describe('the showcase', () => {
  test('races bots for spectators only, and closes when the last one goes', async () => {
    const first = await enter({ kind: 'showcase' });
    const second = await new Client(server.url).joinOrCreate('showcase', { role: 'driver', laps: 1 });
    const { id } = first.room.value;
    expect(second.roomId).toBe(id);
    await until(() => first.room.value.phase === 'race' && first.room.value.spectators === 2);
    expect(first.room.value.players).toEqual([]);
    expect(first.room.value.entrants).toHaveLength(12);
    expect(await first.send('role', { role: 'driver' })).toMatchObject({ code: 'room_full' });
    await until(() => first.frame(performance.now()).cars.some((car) => Math.hypot(car.vx, car.vy) > 5));

    first.leave();
    await second.leave();
    await until(async () => {
      const again = await enter({ kind: 'showcase' });
      again.leave();
      return again.room.value.id !== id;
    });
  });
});
