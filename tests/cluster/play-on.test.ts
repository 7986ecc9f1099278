import { afterAll, afterEach, beforeAll, beforeEach, expect, test } from '@jest/globals';
import type { Session } from '../../client/src/net/session.ts';
import { hashSecret } from '../../server/src/store/player-keys.ts';
import { openStore } from '../../server/src/store/store.ts';
import { testClients, until } from '../support/clients.ts';
import { newToken } from '../support/records.ts';
import { getJson, healthOf, racesOf } from '../support/requests.ts';
import { storeTrack } from '../support/server.ts';
import { ovalData } from '../support/tracks.ts';
import { all, closeProxies, dropOut, relayedSplitScreen, startRace } from './support/players.ts';
import { startTopology, type Topology } from './support/topology.ts';

let cluster: Topology;
let first: string;
let second: string;
let trackId: string;
const { enter, leaveAll } = testClients(() => cluster.url);
const create = (through: string, options = {}) => enter({ kind: 'create', options }, through);
const splitScreen = () => relayedSplitScreen(cluster, enter, trackId);
const isRunning = ({ link, room: { value } }: Session) =>
  link.value === 'live' && value.phase === 'race' && !value.isPaused && !value.resumeInS;
const tableOf = (session: Session) =>
  session.room.value.cup!.table.map(({ name, points, places }) => ({ name, points, places }));

/** The options of a player whose next race is an elimination, the second of its cup. */
async function careerUnderWay() {
  const token = newToken();
  const store = await openStore('unused', { databaseUrl: cluster.postgres.url });
  const table = [{ name: '', colour: '#e63932', number: 1, isBot: false, points: 25, places: [1] }];
  await store.careers.put({ keyHash: hashSecret(token), name: 'Cy' }, 'masters', { version: 1, place: null, table });
  await store.close();
  return { career: 'masters', name: 'Cy', token };
}

beforeAll(async () => {
  cluster = await startTopology({ HAIRPIN_DRAIN_SECONDS: '3600' });
  [first, second] = cluster.games.map((game) => game.url);
  trackId = await storeTrack(cluster.url, ovalData());
});
beforeEach(() => Promise.all([...cluster.games, cluster.postgres].map((service) => service.start())));
afterEach(leaveAll);
afterAll(() => cluster.close().finally(closeProxies));

test('SIGTERM: cup and career races end and are saved, a dropped page gets back, and a pause is not waited out', async () => {
  const careerOptions = await careerUnderWay();
  const cupOptions = { cup: 3, cupSeed: 'drain', mode: 'elimination', bots: 11, token: newToken() };
  const [career, cup] = await Promise.all([create(first, careerOptions), create(first, cupOptions)]);
  const [{ seats, reconnect }] = await Promise.all([splitScreen(), startRace(career), startRace(cup)]);
  seats[1].hold('menu', true);
  await all(seats, ({ room }) => room.value.isPaused);

  const exited = cluster.games[0].stop('SIGTERM');
  await until(async () => (await healthOf(first)) === 'draining');
  await reconnect();

  await cluster.postgres.stop();
  await Promise.all([dropOut(career), dropOut(cup)]);
  await all([career, cup, ...seats], ({ link }) => link.value === 'closed');
  expect([career, cup].map(({ room }) => [room.value.phase, room.value.cup?.racesRun])).toEqual([
    ['results', 2],
    ['results', 1],
  ]);
  // Starting afresh would overwrite the career.
  await expect(create(second, careerOptions)).rejects.toMatchObject({ kind: 'busy' });

  await cluster.postgres.start();
  expect(await exited).toBe(0);
  expect(tableOf(await create(cluster.url, careerOptions))).toEqual(tableOf(career));
  expect(await racesOf(cluster.url, cupOptions.token)).toMatchObject([{ trackId: cup.room.value.trackId }]);
  // A room's own cup ends with its room, and its link starts the same one again.
  const again = (await create(cluster.url, cupOptions)).room.value;
  expect([again.trackId, again.cup?.racesRun]).toEqual([cup.room.value.trackId, 0]);
});

test('kill -9: a career goes on elsewhere from its last saved race, and a race that it relayed waits', async () => {
  const options = await careerUnderWay();
  const career = await create(second, options);
  const [{ seats, reconnect }] = await Promise.all([splitScreen(), startRace(career)]);

  await reconnect(
    () => cluster.games[1].stop('SIGKILL'),
    async () => {
      const again = await create(cluster.url, options);
      expect([again.room.value.trackId, tableOf(again)]).toEqual([career.room.value.trackId, tableOf(career)]);
      await cluster.games[1].start();
    },
  );
  await until(() => career.link.value === 'closed');
  await all(seats, isRunning);
  const { entrants } = seats[0].room.value;
  expect(entrants.filter(({ skill }) => !skill).map(({ lapFault }) => lapFault)).toEqual(['paused', 'paused']);
});

test('while Redis is down, relayed seats chat, pause and reconnect, and a room’s code still works', async () => {
  const { seats, reconnect } = await splitScreen();
  const [ada, ben] = seats;
  await cluster.redis.stop('SIGKILL');
  await until(async () => (await healthOf(first)) === 'degraded' && (await healthOf(second)) === 'degraded');

  ben.hold('menu', true);
  await all(seats, ({ room }) => room.value.isPaused);
  await reconnect();
  expect(await ada.send('chat', { text: 'Back?' })).toBeUndefined();
  await all(seats, ({ chat }) => chat.value.length > 0);
  for (const { chat } of seats) expect(chat.value).toMatchObject([{ name: 'Ada', text: 'Back?' }]);
  await all(seats, ({ room }) => room.value.isPaused);
  ben.hold('menu', false);
  await all(seats, ({ room }) => !room.value.isPaused);

  const { id, code } = ada.room.value;
  expect(await getJson(`${second}/api/rooms/${code}`)).toMatchObject({ error: { code: 'busy' } });
  // Twice, so that nginx starts at each process.
  for (let i = 0; i < 2; i++) expect(await getJson(`${cluster.url}/api/rooms/${code}`)).toEqual({ id });
});

test('through all of that, no failure went unheard', () => {
  for (const game of cluster.games)
    expect(game.output()).not.toMatch(/went unheard|was not caught|result is lost|a room threw/);
});
