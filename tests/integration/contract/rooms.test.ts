import { Client, type Room } from '@colyseus/sdk';
import { afterAll, beforeAll, expect, test } from '@jest/globals';
import { buildTrack } from '../../../shared/src/track/build-track.ts';
import { until } from '../../support/clients.ts';
import { newToken } from '../../support/records.ts';
import { startTestServer, storeTrack, type TestServer } from '../../support/server.ts';
import { ovalData } from '../../support/tracks.ts';
import { having, words } from './lists.ts';

const STATE = {
  room: `name private phase raceNumber tick startTick endTick hostId trackId generating settings players spectators laps
    replayId entrants cars qualifying canPause paused resumeTick code hazards ballot cup`,
  settings:
    'laps bots skill difficulty theme grid contact mode car weather cup cupSeed cupMixed chat style length bridge autoCar autoLaps',
  player: 'name colour ready connected points save saves level pattern number tyres cornerLosses',
  entrant: `name colour number sessionId skill standIn position splitsS lapFault lapFaults finishS gapS wrongWay points
    rivalOf qualifyingS ghostReason owedTenths pattern stints nextTyres calledIn itemsUsed eliminated eliminatedS scored`,
  car: 'x y heading vx vy yawRate wheel throttle brake handbrake ghost nearM impactMs tyres tread pitBox pitStage item boostTicks shieldTicks hitTicks',
  input: 'tick steer throttle brake handbrake reset item',
  hazard: 'id kind slot targetSlot fromS distanceM offsetM alongMs asideMs',
  candidate: 'trackId name theme lengthM outline voters style richIn',
  cup: 'racesRun table career',
  cupRow: 'name colour number sessionId points places',
};

let server: TestServer;
let trackId: string;

beforeAll(async () => {
  server = await startTestServer();
  trackId = await storeTrack(server.url, ovalData());
});
afterAll(() => server.close());

// Clients here know nothing of the source: the state and the input are as the server describes them.
const fieldsOf = (value: { toJSON(): object }) => Object.keys(value.toJSON());
const expectCars = async (room: Room) => {
  await until(() => room.state?.cars?.length > 0);
  expect(fieldsOf(room.state)).toEqual(having(STATE.room));
  expect(fieldsOf(room.state.entrants[0])).toEqual(having(STATE.entrant));
  expect(fieldsOf(room.state.cars[0])).toEqual(having(STATE.car));
  expect(Object.keys(await room.request('circuit'))).toEqual(having('id track theme line car'));
};

test('race takes its options and messages, and has its state and input', async () => {
  const client = new Client(server.url);
  const settings = {
    laps: 2,
    bots: 1,
    skill: 'pro',
    difficulty: 'easy',
    theme: 'snow',
    grid: 'reverse',
    contact: false,
    mode: 'endurance',
    car: 'kart',
    weather: 'wet',
  };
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
  const room = await client.joinOrCreate('race', { ...options, open: true, page: 'sofa', token: newToken() });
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
  await room.request('profile', { ...profile, pattern: 'chequers', number: 7 });
  await room.request('tyres', { tyres: 'hard' });
  await room.request('ready', { ready: true });
  await room.request('settings', { laps: 1 });
  await room.request('track', { trackId });
  await expect(room.request('lobby')).rejects.toMatchObject({ reason: { code: 'not_in_results' } });
  const kicked = new Promise((resolve) => guest.onLeave(resolve));
  await room.request('pause', { paused: false });
  await room.request('start');
  await room.request('kick', { sessionId: guest.sessionId });
  expect(await kicked).toBe(4100);
  await expectCars(room);
  const input = Object.getPrototypeOf(room.input().data).constructor;
  expect(words(STATE.input).filter((field) => !(field in input[Symbol.metadata]))).toEqual([]);
  await room.leave();
});

test('race takes a style, a length and a bridge, and flips its track', async () => {
  const options = { style: 'kart', length: 'short', richIn: 'hairpin', lastStyle: 'street' };
  const room = await new Client(server.url).create('race', { ...options, bridge: true });
  await room.request('flip', { flip: 'mirror' });
  await room.request('settings', { autoCar: false, autoLaps: false });
  await until(() => room.state?.settings.autoLaps === false);
  expect(room.state.settings.toJSON()).toMatchObject({
    style: 'kart',
    length: 'short',
    bridge: 'always',
    car: 'kart',
    autoCar: false,
  });
  await room.leave();
});

test('a race room that is told nothing has three laps of a 2 km Grand Prix circuit in the formula car', async () => {
  const room = await new Client(server.url).create('race');
  const { track, car } = await room.request('circuit');
  await until(() => room.state?.trackId);
  expect([track.version, track.style, car.name, room.state.settings.laps]).toEqual([1, undefined, 'formula', 3]);
  expect(buildTrack(track).lengthM).toBeCloseTo(2000, 0);
  await room.leave();
});

test('race has chat, a code, a vote and cups', async () => {
  const room = await new Client(server.url).create('race', {
    name: 'Ada',
    cup: 3,
    cupSeed: 'a',
    cupMixed: true,
    chat: true,
  });
  const line = new Promise((resolve) => room.onMessage('chat', resolve));
  await room.request('chat', { text: 'Hi' });
  expect(await line).toEqual({ sessionId: room.sessionId, name: 'Ada', text: 'Hi' });
  expect(await (await fetch(`${server.url}/api/rooms/${await until(() => room.state?.code)}`)).json()).toEqual({
    id: room.roomId,
  });
  await room.request('restart');
  await expect(room.request('vote', { trackId })).rejects.toMatchObject({ reason: { code: 'not_in_results' } });
  expect(fieldsOf(room.state.cup)).toEqual(having(STATE.cup));

  /** The fields of a list's items, as the server has described them. */
  const itemFields = (owner: object, list: string) => {
    const described = (type: object) =>
      Object.values<{ name?: string; type: { array: object } }>(type[Symbol.metadata]);
    return described(described(owner.constructor).find(({ name }) => name === list)!.type.array).map(
      ({ name }) => name,
    );
  };
  expect(itemFields(room.state, 'hazards')).toEqual(having(STATE.hazard));
  expect(itemFields(room.state, 'ballot')).toEqual(having(STATE.candidate));
  expect(itemFields(room.state.cup, 'table')).toEqual(having(STATE.cupRow));
  await room.leave();
});

test.each([{ mode: 'party' }, { mode: 'elimination' }, { career: 'lesson', token: newToken() }])(
  'race takes %j',
  async (options) => {
    const room = await new Client(server.url).create('race', { ...options, trackId, start: 'now' });
    await expectCars(room);
    await room.leave();
  },
);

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

test.each([
  ['roam', {}],
  ['lobby-roam', { lobbyId: 'ours' }],
])('%s has the same state', async (name, options) => {
  const room = await new Client(server.url).joinOrCreate(name, { ...options, trackId, name: 'Ada', colour: '#123456' });
  await expectCars(room);
  await room.leave();
});
