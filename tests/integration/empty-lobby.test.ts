import { Client } from '@colyseus/sdk';
import { afterAll, beforeAll, expect, test } from '@jest/globals';
import { until } from '../support/clients.ts';
import { listedIds } from '../support/requests.ts';
import { startTestServer, storeTrack, type TestServer } from '../support/server.ts';
import { ovalData } from '../support/tracks.ts';

const TIMINGS = { reconnectS: 0.5, lastPlayerS: 2 };
let server: TestServer;

beforeAll(async () => void (server = await startTestServer({ timings: TIMINGS })));
afterAll(() => server.close());

test('a lobby does not wait for its last player for ever', async () => {
  const room = await new Client(server.url).create('race', { trackId: await storeTrack(server.url, ovalData()) });
  room.reconnection.enabled = false;
  await until(async () => room.state?.players?.size === 1 && (await listedIds(server.url)).includes(room.roomId));
  const droppedMs = performance.now();
  await room.leave(false);
  await until(async () => (await listedIds(server.url)).length === 0);
  expect(performance.now() - droppedMs).toBeGreaterThan(2000 * TIMINGS.reconnectS);
});
