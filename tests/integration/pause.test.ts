import { setTimeout as sleep } from 'node:timers/promises';
import { Client } from '@colyseus/sdk';
import { afterAll, beforeAll, expect, test } from '@jest/globals';
import { until } from '../support/clients.ts';
import { startTestServer, storeTrack, type TestServer } from '../support/server.ts';
import { ovalData } from '../support/tracks.ts';

let server: TestServer;
let trackId: string;

beforeAll(async () => {
  const timings = { gridS: 0.1, reconnectS: 0.3, resumeS: 0.2, pauseS: 5 };
  server = await startTestServer({ timings, limits: { maxRooms: 1 } });
  trackId = await storeTrack(server.url, ovalData());
});
afterAll(() => server.close());

async function raceAlone() {
  const room = await new Client(server.url).create('race', { trackId, start: 'now', bots: 1 });
  room.reconnection.enabled = false;
  await until(() => room.state?.phase === 'race' && room.state.canPause);
  return room;
}

test('a lone driver who drops keeps their seat and their race for as long as a pause lasts, and no longer', async () => {
  const dropped = await raceAlone();
  await dropped.leave(false);
  await sleep(1500);
  const room = await new Client(server.url).reconnect(dropped.reconnectionToken);
  await until(() => room.state?.entrants?.length > 0);
  expect(room.state.entrants.find(({ sessionId }) => sessionId).lapFault).toBe('paused');

  const closed = new Promise((resolve) => room.onLeave(resolve));
  await room.request('pause', { paused: true });
  expect(await closed).toBe(4001);
});

test('a paused room that nobody is in gives way on a full server, and one with its driver there does not', async () => {
  const first = await until(() => raceAlone().catch(() => undefined));
  await first.request('pause', { paused: true });
  await until(() => first.state.paused);
  await expect(raceAlone()).rejects.toThrow('full');
  await first.leave(false);
  const second = await until(() => raceAlone().catch(() => undefined), 3000);
  await expect(new Client(server.url).reconnect(first.reconnectionToken)).rejects.toThrow();
  await second.leave();
});
