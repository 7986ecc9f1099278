import { execFile } from 'node:child_process';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { afterAll, beforeAll, expect, test } from '@jest/globals';
import { generateTrack } from '../../server/src/index.ts';
import { testClients, until } from '../support/clients.ts';
import { startTestServer, storeTrack, type TestServer } from '../support/server.ts';

const EXAMPLE = join(import.meta.dirname, '../../examples/train.js');
const USE_SOURCE = join(import.meta.dirname, '../support/use-source.ts');
/** Only for a run that hangs: it trains, and then races in real time. */
const TIMEOUT_MS = 400_000;

let server: TestServer;
const { enter, leaveAll } = testClients(() => server.url);

beforeAll(async () => {
  server = await startTestServer();
});
afterAll(async () => {
  leaveAll();
  await server.close();
});

test(
  'the example learns to lap tracks that it never saw, and then laps another in a room',
  async () => {
    const trackId = await storeTrack(server.url, generateTrack({ seed: 'in a room', length: 1200 }).track);
    const watcher = await enter({ kind: 'create', options: { role: 'spectator', trackId, laps: 1, bots: 0 } });
    const link = `${server.url}/race/${watcher.room.value.id}`;
    const running = promisify(execFile)(process.execPath, ['--import', USE_SOURCE, EXAMPLE, link], {
      timeout: TIMEOUT_MS,
    });

    // A stand-in takes over from a client that goes quiet, and would finish in its place.
    let drivenPolls = 0;
    let standInPolls = 0;
    const finishing = until(() => {
      const [entrant] = watcher.room.value.entrants;
      if (entrant?.finishS) return entrant;
      if (entrant?.standIn) standInPolls++;
      else if (watcher.room.value.phase === 'race') drivenPolls++;
      return running.child.exitCode !== null && { finishS: NaN, lapFaults: [] };
    }, TIMEOUT_MS);
    const [{ stdout }, { finishS, lapFaults }] = await Promise.all([running, finishing]);

    const scores = [...stdout.matchAll(/^Generation \d+: (-?\d+) m$/gm)].map(([, metres]) => Number(metres));
    expect(scores.at(-1)).toBeGreaterThan(1.5 * scores[0]);
    const laps = [...stdout.matchAll(/^New track \w+: a lap in ([\d.]+) s, (\d+) m on the road$/gm)];
    expect(laps).toHaveLength(5);
    for (const [, timeS, metres] of laps) {
      expect(Number(timeS)).toBeLessThan(80);
      expect(Number(metres)).toBeGreaterThan(1950);
    }
    expect(standInPolls).toBeLessThan(drivenPolls / 4);
    expect(lapFaults).not.toContain('reset');
    expect(stdout).toContain(`Finished in position 1, in ${finishS.toFixed(2)} s.`);
  },
  TIMEOUT_MS,
);
