import { afterEach, beforeEach, expect, test } from '@jest/globals';
import { hashSecret } from '../../../../server/src/store/player-keys.ts';
import type { StoredReplay } from '../../../../server/src/store/races.ts';
import type { Store } from '../../../../server/src/store/store.ts';
import { shortestWay } from '../../../../shared/src/geometry/scalar.ts';
import { createCar } from '../../../../shared/src/physics/car.ts';
import { PHYSICS_VERSION } from '../../../../shared/src/race/physics-version.ts';
import { placeCar } from '../../../../shared/src/replay/playback.ts';
import { decodeReplay, encodeReplay } from '../../../../shared/src/replay/replay-file.ts';
import type { Track } from '../../../../shared/src/track/track.ts';
import { until } from '../../../support/clients.ts';
import { offlineGame } from '../../../support/offline-game.ts';
import { newToken } from '../../../support/records.ts';
import { openTestStore } from '../../../support/store.ts';

const FIRST_PAGE = { page: 1, perPage: 20 };

let store: Store;
beforeEach(async () => void (store = await openTestStore()));
afterEach(() => store.close());

const rowsOn = async (trackId: string) =>
  (await store.laps.leaderboard({ trackId, car: 'formula', physics: PHYSICS_VERSION, ...FIRST_PAGE })).items;

/** Opens a replay, and checks that each car is at each sector's end when its times say so. */
async function openAndCheck(stored: StoredReplay | undefined, track: Track) {
  const replay = await decodeReplay(await encodeReplay({ ...stored!.header, track: track.data }, stored!.poses));
  const car = createCar(track);
  replay.cars.forEach(({ splitsS }, slot) =>
    splitsS.forEach((splitS, sector) => {
      placeCar(replay, slot, splitS, track, car);
      expect(shortestWay(car.distanceM - ((sector + 1) * track.lengthM) / 3, track.lengthM)).toBeCloseTo(0, 0.7);
    }),
  );
  return replay;
}

test('a replay agrees with the results to the last bot, and only signed people reach the leaderboard', async () => {
  const room = await offlineGame(
    store,
    { Ada: newToken(), Guest: undefined },
    { laps: 3, bots: 2, skill: 'novice', grid: 'reverse' },
  );
  const { state, track, trackId } = room;
  room.runUntil(() => state.phase === 'results');
  const shownS = (state.tick - state.startTick) / 60;
  expect(Math.max(...state.entrants.map(({ finishS }) => finishS))).toBeGreaterThan(shownS + 1);
  // The race has run without a pause, so the store has had no turn.
  expect([state.players.get('Ada')?.save, state.replayId]).toEqual(['delayed', '']);
  await room.writer.close();
  room.tick();
  expect([...state.players.values()].map(({ save, saves }) => [save, saves])).toEqual([
    ['saved', 4],
    ['anonymous', 0],
  ]);

  const stored = await store.races.replay(state.replayId);
  expect(JSON.stringify(stored?.header)).not.toContain('secret-room');
  expect((await openAndCheck(stored, track)).cars).toMatchObject(
    Array.from(state.entrants, ({ name, position, finishS, splitsS }) => ({
      name,
      position,
      finishS,
      splitsS: [...splitsS],
    })),
  );
  expect([...state.entrants[0].lapFaults]).toEqual(['bot', 'bot', 'bot']);

  const { splitsS } = room.entrant('Ada');
  const rows = await rowsOn(trackId);
  expect(rows).toMatchObject([{ name: 'Ada', timeS: Math.min(splitsS[5] - splitsS[2], splitsS[8] - splitsS[5]) }]);
  const ghost = await openAndCheck(
    await store.laps.ghost(trackId, { car: 'formula', physics: PHYSICS_VERSION }, rows[0].playerId),
    track,
  );
  const car = createCar(track);
  placeCar(ghost, 0, 0, track, car);
  expect(shortestWay(car.distanceM, track.lengthM)).toBeCloseTo(0, 0.7);
});

test('a reset or a moment of the stand-in spoils a lap at once, and the next clean one counts', async () => {
  const room = await offlineGame(store, { Ada: newToken() }, { laps: 4, bots: 0 });
  const player = room.state.players.get('Ada')!;
  room.runUntil(() => room.entrant('Ada')?.splitsS.length === 1);
  const ada = room.entrant('Ada');
  room.overrides.set('Ada', { reset: true });
  room.tick();
  expect(ada.lapFault).toBe('reset');
  room.overrides.clear();

  room.runUntil(() => ada.splitsS.length === 4);
  // With nobody watching, it would pause.
  room.game.join('Cy', { role: 'spectator' });
  player.connected = false;
  room.tick();
  expect(ada.lapFault).toBe('stand-in');
  player.connected = true;
  room.runUntil(() => ada.splitsS.length === 7);
  expect([ada.lapFault, player.save]).toEqual(['', '']);

  // Slower than the spoilt lap before it.
  room.overrides.set('Ada', { throttle: 0.3 });
  room.runUntil(() => ada.splitsS.length === 9);
  room.state.players.delete('Ada');
  room.runUntil(() => room.state.phase === 'results');
  await room.writer.close();
  expect([...ada.lapFaults]).toEqual(['reset', 'stand-in', '', 'stand-in']);
  expect(await rowsOn(room.trackId)).toMatchObject([{ timeS: ada.splitsS[8] - ada.splitsS[5] }]);
});

test('a race that everyone leaves is kept as it stood, with no time made up', async () => {
  const token = newToken();
  const room = await offlineGame(store, { Ada: token }, { laps: 3, bots: 1, skill: 'novice', grid: 'reverse' });
  room.runUntil(() => room.entrant('Ada')?.splitsS.length === 2);
  room.game.leave('Ada');
  room.game.close();
  room.game.close();
  await room.writer.close();
  const { items } = await store.pages.races((await store.players.find(hashSecret(token)))!.id, FIRST_PAGE);
  expect(items).toMatchObject([{ finishS: null, bestLapS: null }]);
  expect((await openAndCheck(await store.races.replay(items[0].replayId), room.track)).cars[1].splitsS).toHaveLength(2);
});

test('a commit whose answer is lost is retried without a duplicate, and is not shown as saved until then', async () => {
  let isAnswering = false;
  const put: Store['races']['put'] = async (...race) => {
    const slots = await store.races.put(...race);
    if (!isAnswering) throw new Error('Connection terminated');
    return slots;
  };
  const flaky = { ...store, races: { ...store.races, put } };
  const room = await offlineGame(flaky, { Ada: newToken() }, { laps: 1, bots: 0 }, { retryMs: 5 });
  const player = room.state.players.get('Ada')!;
  room.runUntil(() => room.state.phase === 'results');
  await until(async () => (await store.likes.get(room.trackId)).races);
  room.runUntil(() => player.save === 'delayed');
  expect(room.state.replayId).toBe('');
  isAnswering = true;
  await room.writer.close();
  room.tick();
  expect([player.save, (await store.likes.get(room.trackId)).races]).toEqual(['saved', 1]);
});

test('a result that the queue has no room for is shown as lost', async () => {
  const room = await offlineGame(store, { Ada: newToken() }, { laps: 1, bots: 0 }, { mostBytes: 10 });
  room.runUntil(() => room.state.phase === 'results');
  await room.writer.close();
  room.tick();
  expect(room.state.players.get('Ada')?.save).toBe('lost');
});
