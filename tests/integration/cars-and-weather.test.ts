import { copyFileSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Client } from '@colyseus/sdk';
import { afterAll, afterEach, beforeAll, describe, expect, test } from '@jest/globals';
import { raceBots, raceDrivers } from '../../server/src/index.ts';
import { distance } from '../../shared/src/geometry/vector.ts';
import { hairpin } from '../support/cli.ts';
import { testClients, until } from '../support/clients.ts';
import { startTestServer, storeTrack, temporaryFolder, type TestServer } from '../support/server.ts';
import { slowHands } from '../support/slow-hands.ts';
import { ovalData } from '../support/tracks.ts';

const MUSCLE_FILE = join(import.meta.dirname, '../fixtures/cars/version-1.json');
const KNOWN = 'kart, touring, rally, formula, muscle';
const folder = temporaryFolder();
const oval = join(folder, 'oval.json');
let server: TestServer;
let trackId: string;
const { enter, leaveAll } = testClients(() => server.url);

beforeAll(async () => {
  mkdirSync(join(folder, 'cars'));
  copyFileSync(MUSCLE_FILE, join(folder, 'cars/muscle.json'));
  writeFileSync(oval, JSON.stringify(ovalData()));
  server = await startTestServer({ dataDir: folder });
  trackId = await storeTrack(server.url, ovalData());
});
afterEach(leaveAll);
afterAll(async () => {
  await server.close();
  rmSync(folder, { recursive: true });
});

describe('a room', () => {
  test('changes its car, an owner’s too, and keeps its track; a bad change alters nothing', async () => {
    const host = await enter({ kind: 'create', options: { trackId } });
    const { line } = await until(() => host.scene.value);
    expect(await host.send('settings', { car: 'bus', laps: 9 })).toEqual({
      code: 'no_such_car',
      message: `The car must be one of: ${KNOWN}.`,
    });
    expect((await host.send('settings', { weather: 'fog' as never }))!.message).toMatch(
      /weather.*"dry".*"wet".*"changing"/,
    );
    // The last of several quick changes wins.
    await Promise.all(['kart', 'rally', 'muscle'].map((car) => host.send('settings', { car })));
    const scene = await until(() => host.scene.value?.line.model.name === 'muscle' && host.scene.value);
    expect(scene).toMatchObject({ id: trackId, hasPitLane: false });
    expect(host.scene.value!.line.lapTimeS).toBeGreaterThan(line.lapTimeS);
    expect(host.room.value.settings).toMatchObject({ car: 'muscle', laps: 3, weather: 'dry' });

    await host.send('settings', { mode: 'endurance' });
    await until(() => host.scene.value?.hasPitLane);
    expect(host.room.value.settings.laps).toBe(5);
    await expect(enter({ kind: 'create', options: { car: 'bus' } })).rejects.toThrow(KNOWN);
    await expect(enter({ kind: 'trial', options: { trackId, car: 'bus' } })).rejects.toThrow(KNOWN);
  });

  test('shows each player’s pattern and number to the others, and gives a taken number to nobody else', async () => {
    const livery = { pattern: 'chequers', number: 21 } as const;
    const host = await enter({ kind: 'create', options: { trackId, name: 'Ada', bots: 2, ...livery } });
    const guest = await enter({ kind: 'join', roomId: host.room.value.id, options: { name: 'Ben', number: 21 } });
    expect((await guest.send('profile', { name: 'Ben', colour: '#123456', number: 100 }))!.code).toBe('bad_message');
    await host.send('start');
    await until(() => guest.frame(performance.now()).cars.length > 0);
    const { cars } = guest.frame(performance.now());
    expect(cars.find(({ name }) => name === 'Ada')).toMatchObject(livery);
    expect(cars.map(({ number }) => number).sort()).toEqual([1, 21, 22, 23]);
  });

  test('takes a client that knows nothing of cars, rain or tyres, and every page works out the same rain', async () => {
    const host = await enter({
      kind: 'create',
      options: { trackId, bots: 0, car: 'rally', weather: 'changing', mode: 'endurance' },
    });
    const watcher = await enter({ kind: 'join', roomId: host.room.value.id, options: { role: 'spectator' } });
    const old = await new Client(server.url).joinById(host.room.value.id, { name: 'Old', colour: '#123456' });
    await host.send('role', { role: 'spectator' });
    await old.request('start');
    await until(() => old.state?.cars?.length > 0);
    const start = { x: old.state.cars[0].x, y: old.state.cars[0].y };
    const input = old.input();
    const timer = setInterval(() => (Object.assign(input.data, { throttle: 1 }), input.send()), 16);
    await until(() => distance(old.state.cars[0], start) > 20).finally(() => clearInterval(timer));
    expect(old.state.entrants[0].standIn).toBe(false);
    const [{ weather }, seen] = [host, watcher].map((session) => session.frame(performance.now()));
    expect([seen.weather, weather!.dryingS > 1]).toEqual([weather, true]);
    await old.leave();
  });
});

test('medals are for each car', async () => {
  const goldOf = async (query: string) =>
    (await (await fetch(`${server.url}/api/tracks/${trackId}/medals${query}`)).json()).goldS;
  const [usual, formula, kart] = await Promise.all(['', '?car=formula', '?car=kart'].map(goldOf));
  expect([usual, kart > formula + 2]).toEqual([formula, true]);
});

describe('the command line', () => {
  const race = async (...flags: string[]) =>
    JSON.parse(
      (await hairpin('race', oval, '--bots', '2', '--skill', 'pro', '--json', '--data', folder, ...flags)).stdout,
    ).results[0];

  test.concurrent('races any car, in the rain and with stops', async () => {
    const [dry, wet, muscle] = await Promise.all([race(), race('--weather', 'wet'), race('--car', 'muscle')]);
    expect(Math.min(wet.totalS, muscle.totalS)).toBeGreaterThan(1.04 * dry.totalS);
    expect([dry.pitStops, (await race('--mode', 'endurance', '--laps', '20')).pitStops > 0]).toEqual([0, true]);
  });

  test.concurrent('gives a narrow car a line nearer the edge', async () => {
    const reachOf = async (car: string) => {
      const rows = (await hairpin('line', oval, '--car', car)).stdout.trim().split('\n').slice(1);
      return Math.min(...rows.map((row) => Number(row.split(',')[1])));
    };
    expect((await reachOf('formula')) - (await reachOf('kart'))).toBeCloseTo(0.25, 1);
  });

  test.concurrent.each([
    ['race', '--car', KNOWN],
    ['line', '--car', KNOWN],
    ['race', '--weather', 'dry, wet, changing'],
    ['race', '--mode', 'race, endurance'],
  ])('%s refuses an unknown %s with the known ones', async (command, flag, known) => {
    const { code, stdout, stderr } = await hairpin(command, oval, flag, 'none', '--data', folder);
    expect([code, stdout, stderr]).toEqual([2, '', expect.stringContaining(known)]);
  });
});

test('the library races a car by name or by its file’s contents, and names what it refuses', () => {
  const timeOf = (car?: never) => raceDrivers(ovalData(), [slowHands()], 1, { car })[0].totalS!;
  const muscle = JSON.parse(readFileSync(MUSCLE_FILE, 'utf8'));
  expect(Math.min(timeOf('kart' as never), timeOf(muscle))).toBeGreaterThan(timeOf() + 1);
  expect(() => raceBots(ovalData(), slowHands(), { car: 'bus' })).toThrow(
    /^car: .*"kart"\|"touring"\|"rally"\|"formula"/,
  );
  expect(() => raceBots(ovalData(), slowHands(), { car: { ...muscle, massKg: 1 } })).toThrow('car.massKg: must be');
  expect(() => raceDrivers(ovalData(), [], 1, { mode: 'derby' as never })).toThrow(/^mode: .*"race"\|"endurance"/);
});
