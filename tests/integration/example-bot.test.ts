import { execFile } from 'node:child_process';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { afterAll, beforeAll, expect, test } from '@jest/globals';
import { until, testClients } from '../support/clients.ts';
import { startTestServer, storeTrack, type TestServer } from '../support/server.ts';
import { ovalData } from '../support/tracks.ts';

const EXAMPLE = join(import.meta.dirname, '../../examples/bot.js');
const USE_SOURCE = join(import.meta.dirname, '../support/use-source.ts');

let server: TestServer;
const { enter, leaveAll } = testClients(() => server.url);

beforeAll(async () => {
  server = await startTestServer();
});
afterAll(async () => {
  leaveAll();
  await server.close();
});

test('the example bot joins by a link, gets ready, drives a race to the finish and leaves', async () => {
  const trackId = await storeTrack(server.url, ovalData(120, 28));
  const watcher = await enter({ kind: 'create', options: { role: 'spectator', trackId, laps: 1, bots: 0 } });
  const link = `${server.url}/race/${watcher.room.value.id}`;
  const running = promisify(execFile)(process.execPath, ['--import', USE_SOURCE, EXAMPLE, link], { timeout: 100_000 });

  // A stand-in takes over from a client that goes quiet, and would finish in its place.
  let drivenPolls = 0;
  let standInPolls = 0;
  const finishS = await until(() => {
    const [entrant] = watcher.room.value.entrants;
    if (entrant?.standIn) standInPolls++;
    else if (watcher.room.value.phase === 'race') drivenPolls++;
    return entrant?.finishS;
  }, 100_000);
  expect(standInPolls).toBeLessThan(drivenPolls / 4);
  expect((await running).stdout).toContain(`Finished in position 1, in ${finishS.toFixed(2)} s.`);
});
