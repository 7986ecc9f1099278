import { once } from 'node:events';
import { Protocol } from '@colyseus/core';
import { Client } from '@colyseus/sdk';
import { afterAll, afterEach, beforeAll, expect, jest, test } from '@jest/globals';
import * as fc from 'fast-check';
import { WebSocket } from 'ws';
import type { Session } from '../../client/src/net/session.ts';
import { ControlsInput } from '../../shared/src/protocol/input.ts';
import { RoomState } from '../../shared/src/protocol/state.ts';
import { until, testClients } from '../support/clients.ts';
import { awkwardObject, awkwardValue, fuzzRoutes } from '../support/fuzz-routes.ts';
import { rawSocket, requestFrame } from '../support/raw-socket.ts';
import { matchmake, metric } from '../support/requests.ts';
import { startTestServer, storeTrack, type TestServer } from '../support/server.ts';
import { ovalData } from '../support/tracks.ts';

let server: TestServer;
let trackId: string;
let host: Session;
const { enter, leaveAll } = testClients(() => server.url);
const OPTIONS = ['name', 'colour', 'role', 'token', 'laps', 'bots', 'skill', 'theme', 'roomName', 'private', 'open'];
const complaints = [jest.spyOn(process.stderr, 'write'), jest.spyOn(console, 'warn'), jest.spyOn(console, 'error')];

beforeAll(async () => {
  const limits = { maxRooms: 1000, maxRoomsPerAddress: 1000, maxJoinsPerMinute: 1e6 };
  server = await startTestServer({ limits, timings: { reconnectS: 0.01 } });
  trackId = await storeTrack(server.url, ovalData(100, 28, 18));
  host = await enter({ kind: 'create', options: { trackId } });
});
afterEach(async () => {
  expect(await metric(server.url, 'hairpin_room_errors_total')).toBe(0);
  expect(await host.send('ready', { ready: false })).toBeUndefined();
  for (const complaint of complaints) expect(complaint).not.toHaveBeenCalled();
});
afterAll(async () => {
  leaveAll();
  await server.close();
  jest.restoreAllMocks();
});

test('routes', () => fuzzRoutes(server.url, trackId, 300));

test('options for a track', async () => {
  const options = awkwardObject(['seed', 'method', 'difficulty', 'width', 'points', 'stability', 'theme']);
  // The length is never in range, so that nothing is generated.
  const property = fc.asyncProperty(options, async (awkward) => {
    const body = JSON.stringify({ ...awkward, length: -1 });
    expect((await fetch(`${server.url}/api/tracks`, { method: 'POST', body })).status).toBe(400);
  });
  await fc.assert(property, { numRuns: 40 });
});

test('join options', async () => {
  const path = fc.constantFrom('create/race', 'join/race', 'create/trial', 'joinOrCreate/roam', 'create/toString');
  const options = awkwardObject([...OPTIONS, 'trackId', 'lobbyId', 'clients', 'locked']);
  const property = fc.asyncProperty(path, options, async (at, awkward) => {
    expect((await matchmake(server.url, at, { trackId, ...awkward })).status).toBeLessThan(500);
  });
  await fc.assert(property, { numRuns: 80 });
});

test('messages', async () => {
  const type = fc.constantFrom(
    'ready',
    'role',
    'profile',
    'settings',
    'track',
    'kick',
    'chat',
    'vote',
    'restart',
    'constructor',
    '*',
  );
  const message = fc.oneof(
    awkwardValue,
    awkwardObject([...OPTIONS, 'ready', 'sessionId', 'text', 'cupSeed', 'cupMixed']),
  );
  const property = fc.asyncProperty(
    fc.array(fc.tuple(type, message), { minLength: 40, maxLength: 40 }),
    async (all) => {
      const room = await new Client(server.url).create('race', { trackId }, RoomState);
      await until(() => room.state.trackId);
      for (const [name, payload] of all) {
        // A new track would only keep the test waiting.
        const sent = name === 'track' ? { trackId: payload ?? null } : payload;
        const error = await room.request(name, sent).then(
          () => undefined,
          (refused) => refused,
        );
        if (error) expect(error.reason?.code ?? error.name).toMatch(/^(bad_message|no_\w+|not_\w+)$/);
      }
      await room.leave();
    },
  );
  await fc.assert(property, { numRuns: 5 });
});

test('frames', async () => {
  const bytes = fc.array(fc.oneof(fc.nat(255), fc.constantFrom(0x80, 0x81, 0xd9, 0xdd, 0xff)), { maxLength: 200 });
  const start = fc.oneof(
    fc.nat(255).map((code) => [code]),
    fc.constantFrom([Protocol.ROOM_DATA], [Protocol.ROOM_DATA, 0xd9, 150], [Protocol.ROOM_INPUT_RELIABLE]),
    fc.constantFrom([Protocol.ROOM_REQUEST], [...requestFrame('profile')]),
  );
  const property = fc.asyncProperty(start, bytes, async (head, tail) => {
    const { socket, closed } = await rawSocket(server.url, `joinById/${host.room.value.id}`, { role: 'spectator' });
    socket.send(Uint8Array.of(...head, ...tail));
    socket.send(Uint8Array.of(Protocol.LEAVE_ROOM));
    await closed;
  });
  const longType = [[Protocol.ROOM_DATA, 0xd9, 150], Array(150).fill(97)] as [number[], number[]];
  await fc.assert(property, { numRuns: 120, examples: [longType] });
});

test.each(['/', '/x/constructor?sessionId=__proto__', '/x/ROOM?', '/x/ROOM?sessionId=__proto__&reconnectionToken=a'])(
  'a socket to %s is closed',
  async (path) => {
    const socket = new WebSocket(server.url.replace('http', 'ws') + path.replace('ROOM', host.room.value.id));
    expect((await once(socket, 'close'))[0]).toBeGreaterThan(4000);
  },
);

test('controls that are not numbers, or out of range, leave every car where it could be', async () => {
  const room = await new Client(server.url).create('race', { trackId, start: 'now', bots: 2 }, RoomState);
  const input = room.input({ type: ControlsInput });
  const wild = fc.oneof(fc.constantFrom(NaN, Infinity, -Infinity, 1e30, -7), fc.double());
  await until(() => room.state.phase === 'countdown');
  for (const controls of await fc.sample(fc.record({ steer: wild, throttle: wild, brake: wild }), 60)) {
    Object.assign(input.data, controls);
    input.send();
    await new Promise((resolve) => room.onStateChange.once(resolve));
  }
  expect(room.state.phase).toBe('race');
  for (const { x, y } of room.state.cars) expect(Math.hypot(x, y)).toBeLessThan(200);
  await room.leave();
});
