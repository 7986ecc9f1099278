import { Client } from '@colyseus/sdk';
import { afterAll, beforeAll, expect, test } from '@jest/globals';
import { createEnvironment, observeRoom } from '../../server/src/index.ts';
import { until } from '../support/clients.ts';
import { startTestServer, storeTrack, type TestServer } from '../support/server.ts';
import { ovalData } from '../support/tracks.ts';

const tracks = ovalData(120, 28);
let server: TestServer;

beforeAll(async () => {
  server = await startTestServer();
});
afterAll(() => server.close());

async function onTheGrid(settings: object) {
  const trackId = await storeTrack(server.url, tracks);
  const room = await new Client(server.url).create('race', { trackId, ...settings });
  const circuit = await room.request('circuit');
  await until(() => room.state.trackId);
  expect(observeRoom(room, circuit)).toBeUndefined();
  room.send('ready', { ready: true });
  return { room, circuit, observation: await until(() => observeRoom(room, circuit)) };
}

test("a room's state gives the observation that the environment gives, rain included", async () => {
  const options = { car: 'touring', weather: 'wet' } as const;
  const { room, circuit, observation } = await onTheGrid({ ...options, bots: 0 });
  const expected = createEnvironment({ ...options, tracks }).reset().observation;
  expect(observation).toEqual(expected.map((value) => expect.closeTo(value, 3)));
  expect(observeRoom(room, undefined)).toBeUndefined();
  expect(observeRoom(room, { ...circuit, id: 'another' })).toBeUndefined();
  await room.leave();
});

test("a room's other cars are sensed", async () => {
  const { room, observation } = await onTheGrid({ bots: 1 });
  const [a, b] = room.state.cars;
  expect(observation[31]).toBeCloseTo(1 - Math.hypot(a.x - b.x, a.y - b.y) / 45, 4);
  expect(observation.slice(36)).toEqual(Array(10).fill(0));
  await room.leave();
});
