import { readdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { DatabaseSync } from 'node:sqlite';
import { Client } from '@colyseus/sdk';
import { afterAll, beforeAll, expect, test } from '@jest/globals';
import { ServerConnection } from '../../client/src/net/server-connection.ts';
import { Session } from '../../client/src/net/session.ts';
import { dayOf } from '../../shared/src/catalog/daily.ts';
import { hashSecret } from '../../server/src/store/player-keys.ts';
import { DATABASE_FILE, openStore } from '../../server/src/store/store.ts';
import { DELETED_NAME, ghostPath, replayPath } from '../../shared/src/protocol/records.ts';
import { RoomState } from '../../shared/src/protocol/state.ts';
import { TRIAL_ROOM, type TrialOptions } from '../../shared/src/protocol/trial.ts';
import { PHYSICS_VERSION } from '../../shared/src/race/physics-version.ts';
import { decodeReplay } from '../../shared/src/replay/replay-file.ts';
import { hairpin } from '../support/cli.ts';
import { autopilot, until, testClients } from '../support/clients.ts';
import { newToken } from '../support/records.ts';
import { spawnServer, startTestServer, storeTrack, temporaryFolder, type TestServer } from '../support/server.ts';
import { ovalData } from '../support/tracks.ts';

// Laps are driven in real time, so these tests run side by side.
const TRACK = ovalData(120, 28);
/** A stall of the machine costs the driver a lap, so there is time for many. */
const CLEAN_LAP_MS = 300_000;
const NO_ID = '0'.repeat(20);
const dataDir = temporaryFolder();
const trials: Session[] = [];
let server: TestServer;
let trackId: string;
const { enter, leaveAll } = testClients(() => server.url);

beforeAll(async () => {
  server = await startTestServer({ dataDir });
  trackId = await storeTrack(server.url, TRACK);
});
afterAll(async () => {
  leaveAll();
  for (const session of trials) session.leave();
  await server.close();
  rmSync(dataDir, { recursive: true });
});

async function ask(route: string, token?: string, body?: unknown) {
  const [method, path] = route.split(' ');
  const headers = token ? { Authorization: `Bearer ${token}` } : undefined;
  const response = await fetch(server.url + path, {
    method,
    headers,
    body: body === undefined ? body : JSON.stringify(body),
  });
  return { status: response.status, ...JSON.parse((await response.text()) || '{}') };
}

const download = async (path: string) =>
  decodeReplay(new Uint8Array(await (await fetch(server.url + path)).arrayBuffer()));

async function startTrial(options: TrialOptions, url = server.url) {
  const connection = await new Client(url).create(TRIAL_ROOM, options, RoomState);
  connection.reconnection.enabled = false;
  await until(() => connection.state.trackId);
  const session = new Session(new ServerConnection(connection));
  trials.push(session);
  autopilot(session, 'pro');
  return { connection, state: connection.state, me: () => connection.state.players.get(connection.sessionId)! };
}

test.concurrent(
  'a trial restarts at once, and its flying lap reaches the leaderboard with a ghost and a medal',
  async () => {
    const token = newToken();
    const { connection, state, me } = await startTrial({ trackId, token, name: 'Ada' });
    await until(() => state.phase === 'race');
    expect(state.entrants[0].lapFault).toBe('run-up');
    await connection.request('restart');
    await until(() => state.raceNumber === 2 && me().save === 'saved', CLEAN_LAP_MS);
    expect(JSON.stringify(state)).not.toMatch(new RegExp(`${token}|${hashSecret(token)}`));
    await expect(new Client(server.url).joinById(connection.roomId, { trackId })).rejects.toThrow();

    const { splitsS, lapFaults } = state.entrants[0];
    const lap = lapFaults.indexOf('');
    const timeS = splitsS[3 * lap + 2] - (splitsS[3 * lap - 1] ?? 0);
    await connection.leave();
    const { own } = await ask(`GET /api/tracks/${trackId}/leaderboard`, token);
    expect(own).toMatchObject({ name: 'Ada', timeS, sectorsS: Array(3).fill(expect.any(Number)) });
    expect(await download(ghostPath(trackId, own.playerId))).toMatchObject({
      kind: 'lap',
      trackId,
      cars: [{ name: 'Ada', finishS: timeS }],
    });
    const { platinumS, goldS, silverS, bronzeS } = await ask(`GET /api/tracks/${trackId}/medals`);
    expect([platinumS < goldS, goldS < silverS, silverS < bronzeS]).toEqual([true, true, true]);
    for (const file of readdirSync(dataDir)) expect(readFileSync(join(dataDir, file)).includes(token)).toBe(false);
  },
  2 * CLEAN_LAP_MS,
);

test.concurrent(
  'a private race that its driver leaves has a replay, which tells nothing of its room or a deleted player',
  async () => {
    const token = newToken();
    const options = {
      name: 'Ben',
      token,
      trackId,
      // The novice is the slower, and so starts first.
      ...({ bots: 1, skill: 'novice', grid: 'reverse' } as const),
      private: true,
      roomName: 'Our secret',
      start: 'now' as const,
    };
    const session = await enter({ kind: 'create', options });
    autopilot(session);
    await until(() => session.room.value.phase === 'race' && session.room.value.entrants[0].splitsS.length);
    session.leave();

    const { id } = await ask('GET /api/players/me', token);
    const page = await until(async () => {
      const answer = await ask(`GET /api/players/${id}`);
      return answer.races?.total && answer;
    });
    expect(page).toMatchObject({ name: 'Ben', races: { items: [{ trackId, finishS: null }] } });
    const path = replayPath(page.races.items[0].replayId);
    const replay = await download(path);
    expect(replay).toMatchObject({
      trackId,
      track: { theme: 'hill' },
      cars: [{ playerId: null }, { name: 'Ben', playerId: id }],
    });
    expect(JSON.stringify([page, { ...replay, values: [] }])).not.toMatch(
      new RegExp(`${session.room.value.id}|secret`),
    );

    expect(await ask('DELETE /api/players/me', token)).toEqual({ status: 204 });
    expect((await download(path)).cars[1]).toMatchObject({ name: DELETED_NAME, playerId: null });
    expect(await ask(`GET /api/players/${id}`)).toMatchObject({ status: 404 });
    expect(await ask('PUT /api/players/me', token, { name: 'Ben' })).toMatchObject({
      status: 401,
      error: { code: 'player_deleted' },
    });
  },
);

test.concurrent(
  'racing goes on while the store is locked, and a lap shown as saved survives kill -9',
  async () => {
    const [folder, copyFolder] = [temporaryFolder(), temporaryFolder()];
    const token = newToken();
    const lapsIn = async (dir: string) => {
      const store = await openStore(dir);
      const { items: rows } = await store.laps.leaderboard({
        trackId,
        car: 'formula',
        physics: PHYSICS_VERSION,
        page: 1,
        perPage: 9,
      });
      return [await store.tracks.has(trackId), rows.map(({ name }) => name), await store.close()].slice(0, 2);
    };
    const own = await spawnServer(undefined, { HAIRPIN_DATA: folder });
    try {
      await storeTrack(own.url, TRACK);
      const lock = new DatabaseSync(join(folder, DATABASE_FILE), { timeout: 10_000 });
      lock.exec('begin immediate');
      const { state, me } = await startTrial({ trackId, token, name: 'Cy' }, own.url);
      await until(() => me().save === 'delayed', CLEAN_LAP_MS);
      const { tick } = state;
      const joined = await enter({ kind: 'create', options: { token } }, own.url);
      expect(joined.room.value.me).toBeDefined();
      joined.leave();
      const copy = join(copyFolder, DATABASE_FILE);
      expect(await hairpin('backup', copy, '--data', folder)).toEqual({ code: 0, stdout: `${copy}\n`, stderr: '' });
      await until(() => state.tick > tick + 30);
      expect([me().save, me().saves]).toEqual(['delayed', 0]);
      lock.close();
      await until(() => me().save === 'saved');
    } finally {
      await own.close('SIGKILL');
    }
    expect(await lapsIn(copyFolder)).toEqual([true, []]);
    // Straight after the kill, the lap is only in the write-ahead log, which a plain copy of the file would miss.
    rmSync(join(copyFolder, DATABASE_FILE));
    await hairpin('backup', join(copyFolder, DATABASE_FILE), '--data', folder);
    expect([await lapsIn(folder), await lapsIn(copyFolder)]).toEqual(Array(2).fill([true, ['Cy']]));
    for (const dir of [folder, copyFolder]) rmSync(dir, { recursive: true });
  },
  2 * CLEAN_LAP_MS,
);

test.concurrent('a backup replaces no file, and makes no store where there is none', async () => {
  const refusal = (cause: string) => ({
    code: 2,
    stdout: '',
    stderr: expect.stringMatching(new RegExp(`^error: .*${cause}.*\n$`)),
  });
  expect(await hairpin('backup', join(dataDir, DATABASE_FILE), '--data', dataDir)).toEqual(refusal('already exists'));
  expect(await hairpin('backup', 'copy.sqlite', '--data', join(dataDir, 'none'))).toEqual(refusal('no store'));
});

test.concurrent('a player renames, likes, saves a track and moves to another device', async () => {
  const [laptop, phone] = [newToken(), newToken()];
  const { id } = await ask('PUT /api/players/me', laptop, { name: ' <b>Dee\u202e ' });
  await ask(`PUT /api/tracks/${trackId}/likes`, laptop);
  await ask(`POST /api/tracks/${trackId}/save`, laptop, { name: 'Dee’s oval' });
  const { code } = await ask('POST /api/players/me/code', laptop);
  const typed = { code: code.toLowerCase().replaceAll('-', ' ').replaceAll('0', 'o') };

  expect(await ask('POST /api/players/me/move', phone, typed)).toEqual({ status: 200, id, name: '<b>Dee' });
  expect(await ask('POST /api/players/me/move', newToken(), typed)).toMatchObject({
    status: 404,
    error: { code: 'bad_code' },
  });
  expect(await ask(`GET /api/tracks/${trackId}/likes`, phone)).toMatchObject({ likes: 1, liked: true });
  expect(await ask('GET /api/tracks?sort=liked')).toMatchObject({ items: [{ id: trackId, likes: 1 }] });
  expect(await ask(`GET /api/players/${id}/tracks`)).toMatchObject({ items: [{ name: 'Dee’s oval' }] });
  expect(await ask(`DELETE /api/tracks/${trackId}/likes`, phone)).toMatchObject({ likes: 0, liked: false });
});

test.concurrent('the track of the day has a leaderboard, and the day before has another track', async () => {
  const before = dayOf(Date.now());
  const today = await ask('GET /api/daily');
  expect([before, dayOf(Date.now())]).toContain(today.day);
  expect(await ask(`GET /api/daily/${today.day}`)).toMatchObject({ id: today.id });
  expect(await ask(`GET /api/tracks/${today.id}/leaderboard`)).toMatchObject({ status: 200, items: [], own: null });
  const earlier = await ask(`GET /api/daily/${today.previousDay}`);
  expect([earlier.nextDay, earlier.id === today.id]).toEqual([today.day, false]);
});

test.concurrent('bad requests are refused with a reason', async () => {
  const token = newToken();
  const requests: [status: number, ...request: Parameters<typeof ask>][] = [
    [401, 'GET /api/players/me'],
    [401, 'DELETE /api/players/me', 'short'],
    [401, `PUT /api/tracks/${trackId}/likes`],
    [400, 'PUT /api/players/me', token, { name: '\u202e' }],
    [400, 'PUT /api/players/me', token, { name: 'x'.repeat(21) }],
    [413, 'PUT /api/players/me', token, { name: 'x'.repeat(2000) }],
    [400, 'POST /api/players/me/move', token, { code: 7 }],
    [400, `GET /api/tracks/${trackId}/leaderboard?page=0`],
    [400, `GET /api/tracks/${trackId}/leaderboard?perPage=101`],
    [400, 'GET /api/tracks?sort=best'],
    [400, 'GET /api/daily/2027-02-30'],
    [400, 'GET /api/replays/%zz'],
    [404, 'GET /api/daily/2999-01-01'],
    [404, 'GET /api/players/%00'],
    [404, `GET ${replayPath(NO_ID)}`],
    [404, `GET ${ghostPath(trackId, NO_ID)}`],
    [404, `GET /api/tracks/${NO_ID}/leaderboard`],
    [404, `PUT /api/tracks/${NO_ID}/likes`, token],
    [404, `POST /api/tracks/${trackId}/leaderboard`, token, { timeS: 1 }],
  ];
  for (const [status, ...request] of requests) {
    const error = { code: expect.any(String), message: expect.any(String) };
    expect([request[0], await ask(...request)]).toEqual([request[0], { status, error }]);
  }
  await expect(startTrial({ trackId, token: 'short' })).rejects.toThrow('token: Use 64');
  await expect(startTrial({ trackId: NO_ID })).rejects.toThrow('no track with that id');
});
