import { setTimeout as sleep } from 'node:timers/promises';
import { Client } from '@colyseus/sdk';
import { afterAll, beforeAll, expect, test } from '@jest/globals';
import { createCar, speedOf } from '../../shared/src/physics/car.ts';
import { neutralControls } from '../../shared/src/physics/controls.ts';
import { stepCars } from '../../shared/src/physics/step.ts';
import { ControlsInput } from '../../shared/src/protocol/input.ts';
import { RoomState } from '../../shared/src/protocol/state.ts';
import { autopilot, until, testClients } from '../support/clients.ts';
import { startLagProxy } from '../support/lag-proxy.ts';
import { startTestServer, storeTrack, type TestServer } from '../support/server.ts';
import { oval, ovalData } from '../support/tracks.ts';

// Races run in real time, so these tests share one server and run side by side.
let server: TestServer;
let shortId: string;
let longId: string;
const { enter, leaveAll } = testClients(() => server.url);
const RECONNECT_S = 8;

beforeAll(async () => {
  server = await startTestServer({ timings: { reconnectS: RECONNECT_S } });
  shortId = await storeTrack(server.url, ovalData(200, 30));
  longId = await storeTrack(server.url, ovalData(2000, 60));
});
afterAll(async () => {
  leaveAll();
  await server.close();
});

const solo = (trackId: string) => ({ name: 'Ada', trackId, laps: 1, bots: 0, private: true, start: 'now' as const });

test.concurrent('two people race bots to the results, then again on a new track with a late joiner', async () => {
  const ada = await enter({ kind: 'create', options: { name: 'Ada', trackId: shortId, laps: 1, bots: 2 } });
  const roomId = ada.room.value.id;
  const ben = await enter({ kind: 'join', roomId, options: { name: 'Ben' } });
  const watcher = await enter({ kind: 'join', roomId, options: { role: 'spectator' } });
  for (const driver of [ada, ben]) {
    autopilot(driver);
    await driver.send('ready', { ready: true });
  }
  await until(() => watcher.room.value.phase === 'race');
  const late = await enter({ kind: 'join', roomId, options: { name: 'Cy' } });
  expect(late.room.value).toMatchObject({ ownSlot: undefined, me: { name: 'Cy' } });

  await until(() => watcher.room.value.phase === 'results', 100_000);
  const results = watcher.room.value.entrants.toSorted((a, b) => a.position - b.position);
  expect(results.map((entrant) => entrant.points)).toEqual([25, 18, 15, 12]);
  const times = results.map((entrant) => entrant.finishS!);
  expect(times).toEqual(times.toSorted((a, b) => a - b));
  for (const entrant of results) {
    expect(entrant.lapTimesS).toEqual([entrant.finishS]);
    expect(entrant.gapS).toBeCloseTo(entrant.finishS! - times[0], 3);
  }

  for (const player of [ada, ben, late]) await player.send('ready', { ready: true });
  await until(() => late.room.value.raceNumber === 2 && late.scene.value?.id === late.room.value.trackId);
  const next = late.room.value;
  expect(next.trackId).not.toBe(shortId);
  expect(next.entrants[next.ownSlot!].name).toBe('Cy');
  for (const { name, points } of results) expect(next.entrants.find((e) => e.name === name)?.points).toBe(points);
  expect(next.spectators).toBe(1);
});

test.concurrent('an idle driver cannot hold the room past the time limit after the winner', async () => {
  const idle = await enter({ kind: 'create', options: { ...solo(shortId), bots: 1, skill: 'expert' } });
  autopilot(idle);
  idle.drive(neutralControls);
  await until(() => idle.room.value.secondsLeft && idle.room.value.entrants.some(({ finishS }) => finishS));
  await until(() => idle.room.value.phase === 'results');
  const [winner, parked] = idle.room.value.entrants.toSorted((a, b) => Number(!a.skill) - Number(!b.skill));
  expect(winner).toMatchObject({ position: 1, points: 25 });
  expect(parked).toMatchObject({ position: 2, finishS: undefined, points: 0 });

  // The host need not sit out the results to change the settings.
  expect(await idle.send('lobby')).toBeUndefined();
  expect(await idle.send('settings', { skill: 'novice' })).toBeUndefined();
});

test.concurrent('a bot drives a dropped car, and hands it back', async () => {
  const proxy = await startLagProxy(server.url, 40);
  const driver = await enter({ kind: 'create', options: solo(longId) }, proxy.url);
  const watcher = await enter({ kind: 'join', roomId: driver.room.value.id, options: { role: 'spectator' } });
  const speed = () => speedOf(watcher.frame(performance.now()).cars[0] ?? { vx: 0, vy: 0 });
  driver.drive(neutralControls);
  await until(() => watcher.room.value.phase === 'race');

  proxy.cut();
  await until(() => driver.link.value === 'reconnecting');
  await until(() => watcher.room.value.entrants[0].standIn && speed() > 5);
  proxy.mend();
  driver.drive(() => ({ ...neutralControls(), brake: 1 }));
  await until(() => driver.link.value === 'live' && !watcher.room.value.entrants[0].standIn);
  expect(driver.room.value.ownSlot).toBe(0);
  await until(() => watcher.frame(performance.now()).cars[0].vx < -3);
  // Or it goes on trying to reconnect, and its next try holds Jest's worker open.
  driver.leave();
  proxy.close();
});

test.concurrent('a session that was left stays left when its socket then breaks', async () => {
  const proxy = await startLagProxy(server.url, 40);
  const session = await enter({ kind: 'create', options: { trackId: longId } }, proxy.url);
  const watcher = await enter({ kind: 'join', roomId: session.room.value.id, options: { role: 'spectator' } });
  session.leave();
  proxy.close();
  await until(() => !watcher.room.value.players.some((player) => player.connected));
  expect(session.link.value).toBe('left');
});

test.concurrent('a reloaded page gets the same car by its token, until the window closes', async () => {
  const client = new Client(server.url);
  const first = await client.create('race', solo(longId), RoomState);
  const watcher = await enter({ kind: 'join', roomId: first.roomId, options: { role: 'spectator' } });
  await until(() => watcher.room.value.entrants.length > 0);
  first.reconnection.enabled = false;
  await first.leave(false);
  await until(() => !watcher.room.value.players[0].connected);

  const second = await client.reconnect(first.reconnectionToken, RoomState);
  await until(() => second.state.entrants.length > 0);
  expect(second.state.entrants[0].sessionId).toBe(second.sessionId);
  second.reconnection.enabled = false;
  await second.leave(false);
  await until(() => watcher.room.value.players.length === 0);
  await expect(client.reconnect(second.reconnectionToken)).rejects.toThrow(/expired/);
});

test.concurrent('a driver who falls silent, as in a hidden tab, is covered for and gets the car back', async () => {
  const driver = await enter({ kind: 'create', options: solo(longId) });
  driver.drive(neutralControls);
  await until(() => driver.room.value.phase === 'race');
  driver.drive(undefined);
  await until(() => driver.room.value.entrants[0].standIn);
  driver.drive(neutralControls);
  await until(() => !driver.room.value.entrants[0].standIn);
});

test.concurrent.each([
  ['at ten times the rate', 10, 16],
  ['withheld and then burst', 30, 500],
])('inputs sent %s move the car no faster than the tick', async (_, burst, everyMs) => {
  const room = await new Client(server.url).create('race', solo(longId), RoomState);
  const input = room.input({ type: ControlsInput });
  input.data.throttle = 1;
  while (room.state.startTick === 0 || room.state.tick < room.state.startTick + 240) {
    for (let i = 0; i < burst; i++) input.send();
    await sleep(everyMs);
  }
  const track = oval(2000, 60);
  const honest = createCar(track, -6);
  honest.controls.throttle = 1;
  for (let tick = room.state.startTick; tick < room.state.tick; tick++) stepCars([honest], track);
  expect(room.state.cars[0].x).toBeGreaterThan(20);
  expect(room.state.cars[0].x).toBeLessThan(honest.x + 0.01);
  await room.leave();
});

test.concurrent('the own car answers in the next frames, long before the server can', async () => {
  const proxy = await startLagProxy(server.url, 600);
  const driver = await enter({ kind: 'create', options: solo(longId) }, proxy.url);
  const controls = neutralControls();
  driver.drive(() => controls);
  await until(() => driver.room.value.phase === 'race' && driver.pingMs.value! >= 600);
  await until(() => driver.link.value === 'live' && !driver.room.value.entrants[0].standIn);

  // No socket is read between these lines, so what moves the car is prediction alone.
  const nowMs = performance.now();
  expect(speedOf(driver.frame(nowMs).cars[0])).toBe(0);
  controls.throttle = 1;
  expect(speedOf(driver.frame(nowMs + 20).cars[0])).toBeGreaterThan(0.1);
  driver.leave();
  proxy.close();
});

test.concurrent('spectators cannot drive', async () => {
  const driver = await enter({ kind: 'create', options: solo(longId) });
  driver.drive(neutralControls);
  const room = await new Client(server.url).joinById(driver.room.value.id, { role: 'spectator' }, RoomState);
  const input = room.input({ type: ControlsInput });
  input.data.throttle = 1;
  await until(() => input.send() && room.state.startTick > 0 && room.state.tick > room.state.startTick + 30);
  expect(room.state.cars[0].vx).toBe(0);
  await room.leave();
});
