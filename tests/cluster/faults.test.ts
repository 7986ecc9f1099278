import { afterAll, afterEach, beforeAll, expect, test } from '@jest/globals';
import type { Session } from '../../client/src/net/session.ts';
import { autopilot, until, testClients } from '../support/clients.ts';
import { healthOf, listedIds, matchmake, metric, racesOf } from '../support/requests.ts';
import { storeTrack } from '../support/server.ts';
import { ovalData } from '../support/tracks.ts';
import { startTopology, type Topology } from './support/topology.ts';

let cluster: Topology;
let first: string;
let second: string;
let trackId: string;
const { enter, leaveAll } = testClients(() => cluster.url);
const create = (through: string, options = {}) => enter({ kind: 'create', options: { trackId, ...options } }, through);
const join = (roomId: string, through = cluster.url) => enter({ kind: 'join', roomId, options: {} }, through);
const idOf = (session: Session) => session.room.value.id;
const isListed = async (url: string, ...sessions: Session[]) =>
  String(await listedIds(url)) === String(sessions.map(idOf).sort());
const healthIs = async (status: string) => (await healthOf(first)) === status && (await healthOf(second)) === status;
const setRights = (...rules: string[]) => cluster.askRedis((redis) => redis.acl('SETUSER', 'default', ...rules));

async function startRace(through: string, token: string) {
  const session = await create(through, { name: 'Ada', laps: 1, bots: 0, start: 'now', token });
  autopilot(session);
  await until(() => session.room.value.phase === 'race');
  return session;
}

beforeAll(async () => {
  cluster = await startTopology({ HAIRPIN_MAX_JOINS_PER_MINUTE: '100000' });
  [first, second] = cluster.games.map((game) => game.url);
  trackId = await storeTrack(cluster.url, ovalData(100, 28, 18));
});
afterEach(async () => {
  leaveAll();
  await cluster.games[0].start();
  await until(async () => (await healthIs('ok')) && isListed(cluster.url));
});
afterAll(() => cluster.close());

test('Redis and PostgreSQL stop and return: the race goes on, is saved once, and the rooms are listed again', async () => {
  const token = 'a1'.repeat(32);
  const [racer, closing, waiting] = await Promise.all([startRace(first, token), create(first), create(second)]);
  await Promise.all([cluster.redis.stop('SIGKILL'), cluster.postgres.stop()]);
  await until(() => healthIs('degraded'));

  closing.leave();
  const opened = await create(second, { trackId: undefined });
  await until(() => isListed(second, waiting, opened));
  await expect(join(idOf(waiting), first)).rejects.toMatchObject({ kind: 'busy' });
  for (let i = 0; i < 2; i++) expect(idOf(await join(idOf(waiting)))).toBe(idOf(waiting));
  expect((await fetch(`${first}/api/tracks/${trackId}`)).status).toBe(503);

  await until(() => racer.room.value.phase === 'results');
  expect(racer.room.value.entrants[0].finishS).toBeGreaterThan(0);
  await until(async () => (await metric(first, 'hairpin_unsaved_results')) > 0);
  expect(await metric(first, 'hairpin_store_errors_total')).toBeGreaterThan(0);
  // The result must outlive its room.
  racer.leave();

  await Promise.all([cluster.redis.start(), cluster.postgres.start()]);
  await until(() => healthIs('ok'));
  await until(() => isListed(first, waiting, opened));
  expect(idOf(await join(idOf(opened), first))).toBe(idOf(opened));
  await until(async () => (await metric(first, 'hairpin_unsaved_results')) === 0);
  expect(await racesOf(cluster.url, token)).toMatchObject([{ trackId, position: 1, finishS: expect.any(Number) }]);
});

test('Redis hangs, and comes back with a room that has closed meanwhile', async () => {
  const [closing, staying] = [await create(first), await create(second)];
  cluster.redis.signal('SIGSTOP');
  await until(async () => (await healthOf(first)) === 'degraded');
  closing.leave();
  const opened = await create(first);
  await until(() => isListed(first, opened));
  cluster.redis.signal('SIGCONT');
  await until(async () => (await isListed(first, staying, opened)) && (await isListed(second, staying, opened)));
  expect(await staying.send('ready', { ready: false })).toBeUndefined();
});

test('while Redis comes back empty, a room that is open is never said to have closed', async () => {
  const [here, there] = [await create(first), await create(second)];
  await cluster.redis.stop('SIGKILL');
  const refusals = new Set<string>();
  const keepAsking = (session: Session, through: string) =>
    until(() => join(idOf(session), through).catch(({ kind }) => void refusals.add(kind)));
  const asking = Promise.all([keepAsking(here, second), keepAsking(there, first)]);
  await until(() => refusals.size > 0);
  await Promise.all([cluster.redis.start(), asking]);
  expect([...refusals]).toEqual(['busy']);
});

test('a room that Redis fails to look up, on a sound connection, is not said to have closed', async () => {
  const roomId = idOf(await create(first));
  await setRights('-hget');
  try {
    await expect(join(roomId, second)).rejects.toMatchObject({ kind: 'busy' });
  } finally {
    await setRights('+hget');
  }
});

test('a request for a seat that is lost between processes is not taken for a full room', async () => {
  const roomId = idOf(await create(first));
  // Messages to rooms are lost, while each process still answers for itself.
  await setRights('-publish', '(+publish &p:* &ipc:*)');
  try {
    await expect(join(roomId, second)).rejects.toMatchObject({ kind: 'busy' });
    for (let i = 0; i < 2; i++) expect(idOf(await join(roomId))).toBe(roomId);
  } finally {
    await setRights('+publish', 'clearselectors');
  }
});

test('kill -9: its players are told and find a new race, its rooms leave the list, and the rest go on', async () => {
  const [doomed, survivor] = [await create(first), await create(second)];
  const player = await join(idOf(doomed));
  await cluster.games[0].stop('SIGKILL');
  await until(() => player.link.value === 'closed');
  expect(idOf(await enter({ kind: 'quick', options: {} }))).toBe(idOf(survivor));
  await until(() => isListed(cluster.url, survivor));
  await expect(join(idOf(doomed))).rejects.toMatchObject({ kind: 'gone' });
});

test('the rooms of a killed process leave the list even if nobody tries them', async () => {
  const [, survivor] = [await create(first), await create(second)];
  await cluster.games[0].stop('SIGKILL');
  await until(() => isListed(second, survivor));
  await until(async () => (await cluster.askRedis((redis) => redis.hlen('hairpin:members'))) === 1);
});

test('SIGTERM: no new rooms, a lobby closes at once, and the race is finished and saved', async () => {
  const token = 'b2'.repeat(32);
  const [racer, lobby] = await Promise.all([startRace(first, token), create(first)]);
  const exited = cluster.games[0].stop('SIGTERM');
  await until(() => lobby.link.value === 'closed');
  expect(racer.room.value.phase).toBe('race');
  expect(await healthOf(first)).toBe('draining');
  expect((await matchmake(first, 'create/race')).status).toBe(429);
  await until(() => isListed(cluster.url));
  for (let i = 0; i < 2; i++) await create(cluster.url);
  expect(await metric(second, 'hairpin_rooms')).toBe(2);

  expect(await exited).toBe(0);
  await until(() => racer.link.value === 'closed');
  expect(racer.room.value.phase).toBe('results');
  expect(await racesOf(cluster.url, token)).toMatchObject([{ position: 1, finishS: expect.any(Number) }]);
  expect(await cluster.askRedis((redis) => redis.hlen('hairpin:members'))).toBe(1);
});

test('through all of that, no failure went unheard', () => {
  for (const game of cluster.games) expect(game.output()).not.toMatch(/went unheard|was not caught|result is lost/);
});
