import { execFile } from 'node:child_process';
import { once } from 'node:events';
import { rmSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { promisify } from 'node:util';
import { afterAll, expect, test } from '@jest/globals';
import { connect } from '../../client/src/net/connect.ts';
import { hashSecret } from '../../server/src/store/player-keys.ts';
import { openStore } from '../../server/src/store/store.ts';
import { neutralControls } from '../../shared/src/physics/controls.ts';
import { until } from '../support/clients.ts';
import { startLagProxy } from '../support/lag-proxy.ts';
import { newToken } from '../support/records.ts';
import { getJson } from '../support/requests.ts';
import { spawnServer, storeTrack, temporaryFolder } from '../support/server.ts';
import { ovalData } from '../support/tracks.ts';

const cleanUps: (() => unknown)[] = [];
afterAll(async () => {
  for (const cleanUp of cleanUps) await cleanUp();
});

/** A server with a race under way that its driver will never finish. */
async function serverMidRace(drainS: number, roundTripMs = 0) {
  const [dataDir, token] = [temporaryFolder(), newToken()];
  const server = await spawnServer(undefined, { HAIRPIN_DATA: dataDir, HAIRPIN_DRAIN_SECONDS: `${drainS}` });
  cleanUps.push(() => server.close('SIGKILL').then(() => rmSync(dataDir, { recursive: true })));
  const trackId = await storeTrack(server.url, ovalData(100, 28, 18));
  const options = { trackId, token, laps: 10, bots: 0, start: 'now' } as const;
  const proxy = await startLagProxy(server.url, roundTripMs);
  cleanUps.push(proxy.close);
  const session = await connect({ kind: 'create', options }, proxy.url);
  session.drive(neutralControls);
  // By the server's word: a client's own clock runs on while the server is held up.
  await until(() => session.room.value.phase === 'race');

  async function savedRaces() {
    const store = await openStore(dataDir);
    const { id } = (await store.players.find(hashSecret(token)))!;
    return (await store.pages.races(id, { page: 1, perPage: 10 }).finally(() => store.close())).items;
  }
  return { ...server, session, savedRaces, exited: once(server.child, 'exit') };
}

test.concurrent('after SIGTERM a race is flagged off by the deadline, and saved', async () => {
  const { url, child, session, savedRaces, exited } = await serverMidRace(8);
  child.kill('SIGTERM');
  await until(() => session.link.value === 'closed');
  expect(await exited).toEqual([0, null]);
  expect(await savedRaces()).toMatchObject([{ finishS: null }]);
  await expect(fetch(url)).rejects.toThrow();
});

test.concurrent('a draining server refuses new rooms, and a second signal ends the wait and still saves', async () => {
  const { url, child, session, savedRaces, exited } = await serverMidRace(3600);
  child.kill('SIGTERM');
  await until(async () => (await getJson(`${url}/healthz`)).status === 'draining');
  await expect(connect({ kind: 'create', options: {} }, url)).rejects.toMatchObject({
    kind: 'busy',
    message: expect.stringMatching(/restarting/),
  });
  await sleep(1100);
  expect(session.room.value.phase).toBe('race');
  child.kill('SIGTERM');
  expect(await exited).toEqual([0, null]);
  expect(await savedRaces()).toMatchObject([{ finishS: null }]);
});

test.concurrent.each(['SIGINT', 'SIGHUP'])('%s does not wait for a race, and saves it', async (signal) => {
  const { child, savedRaces, exited } = await serverMidRace(3600);
  // A terminal that has closed takes no more output.
  child.stdout.destroy();
  child.kill(signal);
  expect(await exited).toEqual([0, null]);
  expect(await savedRaces()).toHaveLength(1);
});

test.concurrent(
  'a distant driver is told that the room has closed, though their inputs are still arriving',
  async () => {
    const { child, session } = await serverMidRace(0, 400);
    child.kill('SIGTERM');
    expect(await until(() => !['live', 'stalled'].includes(session.link.value) && session.link.value)).toBe('closed');
  },
);

test.concurrent('a server that has closed leaves no timer running, though a seat was never taken up', async () => {
  const script = `
    import { matchmake } from '../support/requests.ts';
    import { startTestServer } from '../support/server.ts';
    const server = await startTestServer();
    const { status } = await matchmake(server.url, 'joinOrCreate/race');
    await server.close();
    process.stdout.write(JSON.stringify([status, ...process.getActiveResourcesInfo()]));`;
  const { stdout } = await promisify(execFile)(process.execPath, ['-e', script], { cwd: import.meta.dirname });
  const [status, ...resources] = JSON.parse(stdout);
  expect(status).toBe(200);
  expect(resources).not.toContain('Timeout');
});
