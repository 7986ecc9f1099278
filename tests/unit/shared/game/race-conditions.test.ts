import { Encoder } from '@colyseus/schema';
import { afterEach, beforeEach, expect, test } from '@jest/globals';
import { hashSecret } from '../../../../server/src/store/player-keys.ts';
import type { Store } from '../../../../server/src/store/store.ts';
import { BUILTIN_CARS_BY_NAME } from '../../../../shared/src/cars/builtin-cars.ts';
import { createCar } from '../../../../shared/src/physics/car.ts';
import { WET } from '../../../../shared/src/physics/weather.ts';
import { Candidate } from '../../../../shared/src/protocol/ballot-state.ts';
import { CupRowState } from '../../../../shared/src/protocol/cup-state.ts';
import { HazardState } from '../../../../shared/src/protocol/state.ts';
import { PHYSICS_VERSION } from '../../../../shared/src/race/physics-version.ts';
import { placeTyres } from '../../../../shared/src/replay/playback.ts';
import { decodeReplay, encodeReplay } from '../../../../shared/src/replay/replay-file.ts';
import { until } from '../../../support/clients.ts';
import { offlineGame } from '../../../support/offline-game.ts';
import { openTestStore } from '../../../support/store.ts';

const TOKEN = 'a'.repeat(64);
const FIRST_PAGE = { page: 1, perPage: 5 };

let store: Store;
beforeEach(async () => void (store = await openTestStore()));
afterEach(() => store.close());

/** Ada's race, once it is saved. */
async function race(settings: object, during?: (room: Awaited<ReturnType<typeof offlineGame>>) => void) {
  const room = await offlineGame(store, { Ada: TOKEN }, { bots: 1, laps: 2, ...settings });
  during?.(room);
  room.runUntil(() => room.state.phase === 'results');
  await room.writer.close();
  const { header, poses } = (await store.races.replay(await until(() => room.state.replayId)))!;
  const file = await encodeReplay({ ...header, track: room.track.data }, poses);
  const lapsOf = async (car: string) =>
    (await store.laps.leaderboard({ trackId: room.trackId, car, physics: PHYSICS_VERSION, ...FIRST_PAGE })).items;
  return { ...room, lapsOf, version: file[9], replay: await decodeReplay(file) };
}

test('laps, ghosts and paces are kept for each car', async () => {
  const { lapsOf, trackId, replay, version } = await race({ car: 'touring' });
  const [lap] = await lapsOf('touring');
  expect([await lapsOf('formula'), await lapsOf('kart')]).toEqual([[], []]);
  const ghost = await store.laps.ghost(trackId, { car: 'touring', physics: PHYSICS_VERSION }, lap.playerId);
  expect([ghost!.header.car, replay.car, version]).toEqual([...Array(2).fill(BUILTIN_CARS_BY_NAME.get('touring')), 2]);
  expect(await store.paces.find(hashSecret(TOKEN), 'formula')).toBeUndefined();
  expect((await store.paces.find(hashSecret(TOKEN), 'touring'))!.recent).toHaveLength(1);

  // A plain race is still written in the first format.
  expect((await race({})).version).toBe(1);
  expect(await lapsOf('touring')).toEqual([lap]);
  const { items } = await store.pages.bests(lap.playerId, FIRST_PAGE);
  expect(items).toMatchObject(
    ['formula', 'touring'].map((car) => ({ car, physics: PHYSICS_VERSION, rank: 1, drivers: 1 })),
  );
});

test('a wet race sets no record, and its replay has the rain', async () => {
  const { lapsOf, replay, entrant } = await race({ weather: 'wet' });
  expect([...entrant('Ada').lapFaults]).toEqual(['wet', 'wet']);
  expect([await lapsOf('formula'), replay.weather]).toEqual([[], WET]);
});

test('a driver picks tyres for the start and for a stop, a stand-in makes it, and the replay has both', async () => {
  const { replay, entrant, track } = await race(
    { mode: 'endurance', laps: 10 },
    ({ game, state, runUntil, entrant }) => {
      const choose = (tyres: string) => game.commands.tyres('Ada', { tyres });
      choose('wet');
      runUntil(() => state.phase === 'race' && state.tick > state.startTick + 60);
      choose('hard');
      // A race that is watched does not pause.
      game.join('Ben', { role: 'spectator' });
      game.setConnected('Ada', false);
      runUntil(() => entrant('Ada').calledIn);
      expect([entrant('Ada').nextTyres, state.players.get('Ada')!.tyres]).toEqual(['hard', 'wet']);
    },
  );
  expect([...entrant('Ada').stints]).toEqual(['wet', 'hard']);
  const slot = replay.cars.findIndex(({ name }) => name === 'Ada');
  const [first, second] = replay.cars[slot].stints!;
  const car = createCar(track);
  const tyresAt = (timeS: number) => (placeTyres(replay, slot, timeS, car), [car.tyres, car.tread]);
  expect([0, second.fromS - 0.01, second.fromS].map(tyresAt)).toEqual([
    ['wet', 100],
    ['wet', first.tread],
    ['hard', 100],
  ]);
});

test('the fullest room’s state fits the encoder’s buffer', async () => {
  const ids = Array.from({ length: 12 }, (_, i) => `session${i}`);
  const { state, game, runUntil, writer } = await offlineGame(
    store,
    {},
    { mode: 'endurance', weather: 'changing', car: 'rally', laps: 20 },
  );
  // The longest names, in characters of four bytes.
  for (const id of ids) game.join(id, { name: '🏁'.repeat(20), pattern: 'chevrons' });
  Object.assign(state, { name: '🏁'.repeat(40), replayId: 'f'.repeat(20) });
  Object.assign(state.settings, { theme: 't'.repeat(32), car: 'c'.repeat(32) });
  runUntil(() => state.phase === 'race');
  for (const entrant of state.entrants) {
    entrant.splitsS.push(...Array.from({ length: 60 }, (_, i) => i + 0.1));
    entrant.lapFaults.push(...Array(20).fill('stand-in'));
    entrant.stints.push(...Array(20).fill('soft'));
    Object.assign(entrant, { lapFault: 'stand-in', ghostReason: 'wrong-way', rivalOf: ids[0] });
  }
  for (const car of state.cars) car.pitStage = 'entering';
  for (let i = 0; i < 24; i++) {
    state.hazards.push(new HazardState({ kind: 'storm' }));
    state.cup.table.push(new CupRowState({ name: '🏁'.repeat(20), colour: '#123456', sessionId: ids[0] }));
    state.cup.table[i].places.push(...Array(8).fill(1));
  }
  for (let i = 0; i < 3; i++) {
    state.ballot.push(new Candidate({ trackId: 'f'.repeat(20), name: 'n'.repeat(60), theme: 't'.repeat(40) }));
    state.ballot[i].outline.push(...Array(160).fill(-1000));
  }
  state.ballot[0].voters.push(...Array(212).fill(ids[0]));
  await import('../../../../server/src/rooms/game-room.ts');
  const { length } = new Encoder(state).encodeAll();
  expect(length).toBeGreaterThan(14_000);
  expect(length).toBeLessThan(0.8 * Encoder.BUFFER_SIZE);
  await writer.close();
});
