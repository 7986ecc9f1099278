// The public surface, written out. Add to these lists; taking from one breaks somebody's program.
import { rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Client, type Room } from '@colyseus/sdk';
import { afterAll, beforeAll, describe, expect, test } from '@jest/globals';
import ts from 'typescript';
import { hairpin } from '../support/cli.ts';
import { until } from '../support/clients.ts';
import { newToken } from '../support/records.ts';
import { startTestServer, storeTrack, temporaryFolder, type TestServer } from '../support/server.ts';
import { ovalData } from '../support/tracks.ts';

const words = (list: string) => list.trim().split(/\s+/);
const having = (list: string) => expect.arrayContaining(words(list));

const GENERATOR_FLAGS = '--seed --method --difficulty --length --width --direction --points --stability --theme';

const COMMANDS = {
  serve: `--port --host --data --log-level --drain-seconds --trust-proxy --database-url --redis-url --name --max-rooms
    --max-rooms-per-address --max-sockets-per-address --max-requests-per-minute --max-joins-per-minute
    HAIRPIN_PORT HAIRPIN_HOST HAIRPIN_DATA HAIRPIN_LOG_LEVEL HAIRPIN_DRAIN_SECONDS HAIRPIN_TRUST_PROXY DATABASE_URL
    REDIS_URL HAIRPIN_NAME HAIRPIN_MAX_ROOMS HAIRPIN_MAX_ROOMS_PER_ADDRESS HAIRPIN_MAX_SOCKETS_PER_ADDRESS
    HAIRPIN_MAX_REQUESTS_PER_MINUTE HAIRPIN_MAX_JOINS_PER_MINUTE`,
  generate: `${GENERATOR_FLAGS} --format --count --out --data`,
  range: `${GENERATOR_FLAGS} --count --out --data`,
  validate: '--json --data',
  race: '--bots --laps --skill --seed --json --data',
  line: '--margin --data',
  world: `--theme --seed --format --data --city-pattern --city-drawn --city-size --city-complexity --city-variation
    --city-connectivity --city-snap --city-districts --city-landmarks --city-storeys --paddock-count --paddock-smallest
    --paddock-largest --paddock-spacing --paddock-seed`,
  backup: '--data',
  remove: 'track name record',
};

const EXPORTS = `generateTrack validateTrack buildTrack readTrack trackToCsv trackToJson raceDrivers locate poseAt valueAt
  GenerationError TrackFileError Car ControlPoint Controls Driver Generated GenerateOptions Place Pose RaceResult Reason
  Surfaces Surroundings Track TrackData ValidationLap Verdict`;

const PAGES = `/ /new /race/a /watch /watch/a /studio /tracks /track/a /explore/a /trial/a /daily /daily/2026-01-01 /replay
  /replay/a /player /player/a`;

const STORED_TRACK = 'id version name theme spline points lengthM savedAt';
const PAGED = 'page pages total';

const STATE = {
  room: `name private phase raceNumber tick startTick endTick hostId trackId generating settings players spectators laps
    replayId entrants cars`,
  settings: 'laps bots skill difficulty theme',
  player: 'name colour ready connected points save saves',
  entrant: `name colour number playerId skill standIn position splitsS lapFault lapFaults finishS gapS wrongWay points`,
  car: 'x y heading vx vy yawRate wheel throttle brake handbrake ghost nearM impactMs',
  input: 'tick steer throttle brake handbrake reset',
};

const clientDir = temporaryFolder();
const token = newToken();
const file = JSON.stringify(ovalData());
let server: TestServer;
let trackId: string;

beforeAll(async () => {
  writeFileSync(join(clientDir, 'index.html'), '<!doctype html>');
  server = await startTestServer({ clientDir });
  trackId = await storeTrack(server.url, ovalData());
});
afterAll(async () => {
  await server.close();
  rmSync(clientDir, { recursive: true });
});

test.each(Object.entries(COMMANDS))('hairpin %s has its flags', async (command, flags) => {
  const { stdout } = await hairpin(command, '--help');
  expect(stdout.split(/[^\w-]+/)).toEqual(having(flags));
});

test('the library exports these, and nothing by accident', () => {
  const entry = join(import.meta.dirname, '../../server/src/index.ts');
  const program = ts.createProgram([entry], { noResolve: true, noLib: true, types: [] });
  const checker = program.getTypeChecker();
  const exported = checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(entry)!)!);
  expect(exported.map(({ name }) => name).sort()).toEqual(words(EXPORTS).sort());
});

describe('routes', () => {
  const call = async (route: string, body?: string) => {
    const [method, path] = route.split(' ');
    const headers = { Authorization: `Bearer ${token}` };
    const me = path.includes(':player') ? await (await fetch(`${server.url}/api/players/me`, { headers })).json() : {};
    const address = path.replace(':track', trackId).replace(':player', (me as { id: string }).id);
    return fetch(server.url + address, { method, body, headers });
  };

  test.each(words(PAGES))('%s is a page', async (path) => {
    const { status, headers } = await fetch(server.url + path);
    expect([status, headers.get('content-type')]).toEqual([200, expect.stringContaining('text/html')]);
  });

  test.each([
    ['GET /healthz', 'status'],
    ['GET /api/themes/hill', 'version name title landform surfaces'],
    ['POST /api/tracks', `${STORED_TRACK} seed`, '{"seed": "a"}'],
    ['POST /api/tracks/preview', 'track seed verdict rejected rejectionCounts', '{"seed": "a"}'],
    ['POST /api/tracks/import', STORED_TRACK, file],
    ['POST /api/tracks/check', 'track verdict', file],
    ['PUT /api/players/me', 'id name', '{"name": "Ada"}'],
    ['POST /api/tracks/:track/save', STORED_TRACK, '{"name": "Oval"}'],
    ['GET /api/tracks/:track', STORED_TRACK],
    ['GET /api/tracks?sort=liked', `tracks ${PAGED}`],
    ['GET /api/tracks/:track/leaderboard', `rows own ${PAGED}`],
    ['GET /api/tracks/:track/medals', 'goldS silverS bronzeS'],
    ['PUT /api/tracks/:track/likes', 'likes isLiked races'],
    ['GET /api/tracks/:track/likes', 'likes isLiked races'],
    ['DELETE /api/tracks/:track/likes', 'likes isLiked races'],
    ['GET /api/daily', `${STORED_TRACK} day previousDay nextDay`],
    ['GET /api/players/me', 'id name'],
    ['POST /api/players/me/code', 'code expiresAt'],
    ['GET /api/players/:player', 'id name races bests tracks'],
    ['GET /api/players/:player/races', `items ${PAGED}`],
    ['GET /api/players/:player/bests', `items ${PAGED}`],
    ['GET /api/players/:player/tracks', `items ${PAGED}`],
  ] as [string, string, string?][])('%s answers with its fields', async (...[route, fields, body]) => {
    expect(Object.keys((await (await call(route, body)).json()) as object)).toEqual(having(fields));
  });

  test.each([
    ['GET /metrics', 'text/plain'],
    ['GET /api/themes', 'application/json'],
    ['GET /api/tracks/:track.csv', 'text/csv'],
    ['GET /api/tracks/:track.json', 'application/json'],
    ['GET /api/tracks/:track.svg', 'image/svg+xml'],
    ['GET /api/tracks/:track.png', 'image/png'],
    ['POST /api/tracks/export?format=csv', 'text/csv', file],
  ] as [string, string, string?][])('%s answers with %s', async (...[route, type, body]) => {
    const { ok, headers } = await call(route, body);
    expect([ok, headers.get('content-type')]).toEqual([true, expect.stringContaining(type)]);
  });

  test.each([
    ['GET /api/replays/none', 'not_found'],
    ['GET /api/tracks/:track/ghosts/:player', 'not_found'],
    ['GET /api/daily/2999-01-01', 'not_found'],
    ['POST /api/players/me/move', 'bad_code', '{"code": "none"}'],
  ] as [string, string, string?][])('%s has its own refusal, %s', async (...[route, code, body]) => {
    const noRoute = (await (await call('GET /api/none')).json()) as object;
    const refusal = await (await call(route, body)).json();
    expect(refusal).toEqual({ error: { code, message: expect.any(String) } });
    expect(refusal).not.toEqual(noRoute);
  });

  test('DELETE /api/players/me answers 204', async () => {
    expect((await call('DELETE /api/players/me')).status).toBe(204);
  });
});

describe('rooms', () => {
  // Clients here know nothing of the source: the state and the input are as the server describes them.
  const fieldsOf = (value: { toJSON(): object }) => Object.keys(value.toJSON());
  const expectCars = async (room: Room) => {
    await until(() => room.state?.cars?.length > 0);
    expect(fieldsOf(room.state)).toEqual(having(STATE.room));
    expect(fieldsOf(room.state.entrants[0])).toEqual(having(STATE.entrant));
    expect(fieldsOf(room.state.cars[0])).toEqual(having(STATE.car));
    expect(Object.keys(await room.request('circuit'))).toEqual(having('id track theme line'));
  };

  test('race takes its options and messages, and has its state and input', async () => {
    const client = new Client(server.url);
    const settings = { laps: 2, bots: 1, skill: 'pro', difficulty: 'easy', theme: 'snow' };
    const profile = { name: 'Ada', colour: '#123456' };
    const options = {
      ...profile,
      ...settings,
      role: 'driver',
      roomName: 'Ours',
      private: false,
      start: 'ready',
      trackId,
    };
    const room = await client.joinOrCreate('race', { ...options, open: true, token: newToken() });
    const guest = await client.joinById(room.roomId, { role: 'spectator' });
    await until(() => room.state?.spectators === 1);
    expect(room.state.toJSON()).toMatchObject({
      name: 'Ours',
      trackId,
      settings,
      players: { [room.sessionId]: profile },
    });
    expect(fieldsOf(room.state.settings)).toEqual(having(STATE.settings));
    expect(fieldsOf(room.state.players.get(room.sessionId))).toEqual(having(STATE.player));
    const [listing] = (await (await fetch(`${server.url}/api/rooms`)).json()) as object[];
    expect(Object.keys(listing)).toEqual(having('id name phase trackId trackName players seats spectators'));

    await guest.request('role', { role: 'driver' });
    await room.request('profile', profile);
    await room.request('ready', { ready: true });
    await room.request('settings', { laps: 1 });
    await room.request('track', { trackId });
    await expect(room.request('lobby')).rejects.toMatchObject({ reason: { code: 'not_in_results' } });
    const kicked = new Promise((resolve) => guest.onLeave(resolve));
    await room.request('start');
    await room.request('kick', { playerId: guest.sessionId });
    expect(await kicked).toBe(4100);
    await expectCars(room);
    const input = Object.getPrototypeOf(room.input().data).constructor;
    expect(words(STATE.input).filter((field) => !(field in input[Symbol.metadata]))).toEqual([]);
    await room.leave();
  });

  test('showcase has the same state', async () => {
    const room = await new Client(server.url).joinOrCreate('showcase');
    await expectCars(room);
    await room.leave();
  });

  test('trial has the same state, and restarts', async () => {
    const room = await new Client(server.url).create('trial', { trackId, name: 'Ada', token: newToken() });
    await expectCars(room);
    const { raceNumber } = room.state;
    await room.request('restart');
    await until(() => room.state.raceNumber > raceNumber);
    await room.leave();
  });
});
