import { afterEach, beforeEach, describe, expect, test } from '@jest/globals';
import { hashSecret } from '../../../../server/src/store/player-keys.ts';
import type { Store } from '../../../../server/src/store/store.ts';
import { DAY_MS, RACE_DAYS, UNUSED_TRACK_DAYS } from '../../../../server/src/store/sweep.ts';
import { trackId } from '../../../../server/src/store/track-id.ts';
import type { Signer } from '../../../../shared/src/game/host.ts';
import { randomStream } from '../../../../shared/src/geometry/random.ts';
import { DELETED_NAME, UNNAMED } from '../../../../shared/src/protocol/records.ts';
import { PHYSICS_VERSION } from '../../../../shared/src/race/physics-version.ts';
import { drivenLap, drivenRace, signer } from '../../../support/records.ts';
import { openTestStore } from '../../../support/store.ts';
import { circleData } from '../../../support/tracks.ts';

const TRACK = trackId(circleData());
const POSES = Uint8Array.of(0, 255, 39, 92, 0);
const FIRST_PAGE = { page: 1, perPage: 20 };
const [ada, ben, cy] = ['Ada', 'Ben', 'Cy'].map(signer);

let store: Store;
beforeEach(async () => void (store = await openTestStore()));
afterEach(() => store.close());

const idOf = async ({ keyHash }: Signer) => (await store.players.find(keyHash))!.id;
const drive = (...lap: Parameters<typeof drivenLap>) => store.laps.put(drivenLap(...lap), POSES);
const board = (more = {}) =>
  store.laps.leaderboard({ trackId: TRACK, car: 'formula', physics: PHYSICS_VERSION, ...FIRST_PAGE, ...more });
const ranking = async (more = {}) => (await board(more)).items.map(({ rank, name, timeS }) => [rank, name, timeS]);
const namesIn = async (raceId: string) => (await store.races.replay(raceId))?.header.cars.map(({ name }) => name);
const inDays = (days: number) => new Date(Date.now() + days * DAY_MS);

test('a leaderboard has each player’s best lap of one physics version, with its sectors and ghost', async () => {
  await drive(ada, 44);
  await store.laps.put(drivenLap(ada, 40), Uint8Array.of(1, 2, 3));
  await Promise.all([drive(ada, 42), drive(ben, 41), drive(ben, 41), drive(ben, 39, { physics: 99 })]);
  await drive(cy, 10, { track: circleData(50) });

  const own = { rank: 2, name: 'Ben', playerId: await idOf(ben), timeS: 41, sectorsS: [10.25, 10.25, 20.5] };
  expect(await board({ perPage: 1, playerId: own.playerId })).toMatchObject({
    ...{ total: 2, pages: 2, physicsVersions: [99, PHYSICS_VERSION], own },
    items: [{ rank: 1, name: 'Ada', timeS: 40 }],
  });
  expect(await ranking({ physics: 99 })).toEqual([[1, 'Ben', 39]]);
  expect((await board({ playerId: await idOf(cy) })).own).toBeNull();
  const ghost = await store.laps.ghost(TRACK, { car: 'formula', physics: PHYSICS_VERSION }, await idOf(ada));
  expect(ghost?.header).toMatchObject({ kind: 'lap', cars: [{ name: 'Ada', splitsS: [10, 20, 40], finishS: 40 }] });
  expect([...ghost!.poses]).toEqual([1, 2, 3]);
  expect([...(await store.laps.ghost(TRACK, { car: 'formula', physics: 99 }, own.playerId))!.poses]).toEqual([
    ...POSES,
  ]);
});

test('every page and rank agrees with a plain sort, through ties, improvements and removals', async () => {
  const random = randomStream('ranks', 'laps');
  const bests = new Map<string, number>();
  for (let lap = 0; lap < 70; lap++) {
    const name = `P${Math.floor(random() * 30)}`;
    const timeS = 40 + Math.floor(random() * 16) / 8;
    await drive(signer(name), timeS, { setAt: new Date(1e12 + lap).toISOString() });
    if (timeS < (bests.get(name) ?? Infinity)) bests.delete(name);
    if (!bests.has(name)) bests.set(name, timeS);
    if (lap % 10 === 9 && (await store.remove.record(TRACK, await idOf(signer(name))))) bests.delete(name);
  }
  const expected = [...bests].sort((a, b) => a[1] - b[1]).map((best, i) => [i + 1, ...best]);
  const pages = await Promise.all(Array.from({ length: 12 }, (_, i) => ranking({ page: i + 1, perPage: 3 })));
  expect(pages.flat()).toEqual(expected);
  for (const [rank, name] of expected) {
    expect(await board({ playerId: await idOf(signer(String(name))) })).toMatchObject({
      total: bests.size,
      own: { rank },
    });
  }
});

test('a race written twice is one race, and is on its players’ pages with their bests and saved tracks', async () => {
  const race = drivenRace('r1', [ada, ben]);
  const written = await Promise.all([store.races.put(race, POSES), store.races.put(race, POSES)]);
  expect(written.map((slots) => slots.toSorted())).toEqual(Array(2).fill([0, 1]));
  await Promise.all([drive(ada, 30), drive(ben, 31)]);
  await store.tracks.save(TRACK, 'Ring', ben.keyHash);

  const id = await idOf(ben);
  const result = { replayId: 'r1', trackName: 'Ring', laps: 1, cars: 3, position: 2, finishS: null, bestLapS: null };
  expect(await store.pages.races(id, FIRST_PAGE)).toMatchObject({ total: 1, items: [result] });
  expect((await store.pages.bests(id, FIRST_PAGE)).items).toMatchObject([
    { trackId: TRACK, rank: 2, drivers: 2, timeS: 31 },
  ]);
  expect((await store.pages.tracks(id, FIRST_PAGE)).items).toMatchObject([{ name: 'Ring', races: 1 }]);
  expect(await store.pages.tracks(await idOf(ada), FIRST_PAGE)).toEqual({ items: [], page: 1, pages: 1, total: 0 });
});

test('a new name reaches leaderboards and replays, and a late write does not undo it', async () => {
  await store.races.put(drivenRace('r1', [ada, ben]), POSES);
  await store.players.rename(ada.keyHash, "O'Ada; --");
  await Promise.all([drive(ada, 40), drive(ben, 41)]);
  expect(await store.remove.name(await idOf(ben))).toBe(true);
  await drive(ben, 42);
  expect(await ranking()).toEqual([
    [1, "O'Ada; --", 40],
    [2, UNNAMED, 41],
  ]);
  expect(await namesIn('r1')).toEqual(["O'Ada; --", UNNAMED, 'Sprocket']);
});

test('a deleted player leaves nothing, and their pending writes do not bring them back', async () => {
  await Promise.all([drive(ada, 40), drive(ben, 41), store.races.put(drivenRace('r1', [ada, ben]), POSES)]);
  await store.likes.set(TRACK, ada.keyHash, true);
  await store.tracks.save(TRACK, 'Ring', ada.keyHash);
  const id = await idOf(ada);
  // Cy's first lap is still on its way.
  await Promise.all([ada, cy].map(({ keyHash }) => store.players.delete(keyHash)));

  expect([await drive(ada, 39), await drive(cy, 38)]).toEqual([false, false]);
  expect(await store.races.put(drivenRace('r2', [ada, ben]), POSES)).toEqual([1]);
  for (const raceId of ['r1', 'r2']) {
    expect(await namesIn(raceId)).toEqual([DELETED_NAME, 'Ben', 'Sprocket']);
    expect(JSON.stringify(await store.races.replay(raceId))).not.toContain(id);
  }
  expect(await board()).toMatchObject({ total: 1, items: [{ rank: 1, name: 'Ben' }] });
  expect(await store.likes.get(TRACK)).toMatchObject({ likes: 0 });
  const traces = [
    store.players.find(ada.keyHash),
    store.pages.player(id),
    store.laps.ghost(TRACK, { car: 'formula', physics: PHYSICS_VERSION }, id),
  ];
  expect(await Promise.all(traces)).toEqual([undefined, undefined, undefined]);
  expect((await store.tracks.gallery(1, 10)).total).toBe(1);
});

test('a code works once and in time, and brings along what the new device had', async () => {
  const phone = signer('Phone');
  const other = circleData(50);
  await Promise.all([
    drive(ada, 40),
    drive(phone, 39),
    drive(ada, 20, { track: other }),
    drive(phone, 21, { track: other }),
  ]);
  await store.races.put(drivenRace('r1', [phone]), POSES);
  for (const { keyHash } of [ada, phone]) await store.likes.set(TRACK, keyHash, true);
  await store.tracks.save(TRACK, 'Ring', phone.keyHash);
  const [id, phoneId] = [await idOf(ada), await idOf(phone)];

  await store.players.setCode(ada.keyHash, hashSecret('old'), inDays(-1));
  expect(await store.players.move(phone.keyHash, hashSecret('old'))).toBe('bad_code');
  await store.players.setCode(ada.keyHash, hashSecret('new'), inDays(1));
  expect(await store.players.move(phone.keyHash, hashSecret('new'))).toEqual({ id, name: 'Ada' });
  expect(await store.players.move(ben.keyHash, hashSecret('new'))).toBe('bad_code');

  expect([await idOf(phone), await idOf(ada), await store.pages.player(phoneId)]).toEqual([id, id, undefined]);
  expect(await board()).toMatchObject({ total: 1, items: [{ name: 'Ada', timeS: 39 }] });
  expect(await ranking({ trackId: trackId(other) })).toEqual([[1, 'Ada', 20]]);
  expect(await namesIn('r1')).toEqual(['Ada', 'Sprocket']);
  expect(await store.likes.get(TRACK, id)).toEqual({ likes: 1, liked: true, races: 1 });
  expect((await store.pages.tracks(id, FIRST_PAGE)).total).toBe(1);
  await store.players.delete(phone.keyHash);
  expect(await store.players.find(ada.keyHash)).toBeUndefined();
});

test('a like counts once, and the gallery sorts by new, and with each track once by liked and raced', async () => {
  const ids: string[] = [];
  for (const radiusM of [101, 102, 103]) {
    ids.push(await store.tracks.put(circleData(radiusM)));
    await store.tracks.save(ids.at(-1)!, `R${radiusM}`);
    await new Promise((resolve) => setTimeout(resolve, 2));
  }
  await store.tracks.save(ids[0], 'Copy');
  await Promise.all([ada, ada, ben, cy].map(({ keyHash }) => store.likes.set(ids[0], keyHash, true)));
  for (let i = 0; i < 2; i++) await store.likes.set(ids[0], cy.keyHash, false);
  await store.races.put(drivenRace('r1', [ada], { track: circleData(102) }), POSES);

  expect(await store.likes.get(ids[0], await idOf(cy))).toEqual({ likes: 2, liked: false, races: 0 });
  const sorted = await Promise.all(
    (['new', 'liked', 'raced'] as const).map((sort) => store.tracks.gallery(1, 10, sort)),
  );
  expect(sorted.map(({ items }) => items.map(({ name }) => name).join())).toEqual([
    'Copy,R103,R102,R101',
    'R101,R103,R102',
    'R102,R103,R101',
  ]);
  expect(sorted.map(({ total }) => total)).toEqual([4, 3, 3]);
});

test('the first track offered for a day stays that day’s', async () => {
  const ids = await Promise.all([100, 110].map((radiusM) => store.daily.offer('2027-01-31', circleData(radiusM))));
  expect(await store.daily.offer('2027-01-31', circleData(120))).toBe(ids[0]);
  expect([ids[1], await store.daily.trackId('2027-01-31')]).toEqual([ids[0], ids[0]]);
});

test('nobody renames a track of the day, by saving it before its day or after', async () => {
  const [early, late] = [100, 110].map((radiusM) => ({ ...circleData(radiusM), name: 'Generated' }));
  await store.tracks.save(await store.tracks.put({ ...early, name: 'Mine' }), 'Mine');
  const ids = [await store.daily.offer('2027-01-30', early), await store.daily.offer('2027-01-31', late)];
  expect((await store.tracks.save(ids[1], 'Mine'))?.track.name).toBe('Mine');
  for (const id of ids) expect((await store.tracks.get(id))?.track.name).toBe('Generated');
  const { items } = await store.tracks.gallery(1, 10, 'liked');
  expect(items).toMatchObject(Array(2).fill({ name: 'Mine', defaultName: false }));
});

test('a sweep takes old races and unused tracks, and keeps records, ghosts and saved, liked and daily tracks', async () => {
  const [unused, raced, saved, liked, daily] = await Promise.all(
    [1, 2, 3, 4, 5].map((n) => store.tracks.put(circleData(100 + n))),
  );
  await drive(ada, 40);
  await store.races.put(drivenRace('r1', [ada], { track: circleData(102) }), POSES);
  await store.tracks.save(saved, 'Saved');
  await store.likes.set(liked, ada.keyHash, true);
  await store.daily.offer('2027-01-31', circleData(105));

  expect(await store.sweep(inDays(UNUSED_TRACK_DAYS - 1))).toEqual({ races: 0, tracks: 0 });
  expect(await store.sweep(inDays(RACE_DAYS - 1))).toEqual({ races: 0, tracks: 1 });
  expect(await store.sweep(inDays(10_000))).toEqual({ races: 1, tracks: 1 });
  const kept = await Promise.all([unused, raced, saved, liked, daily, TRACK].map((id) => store.tracks.has(id)));
  expect(kept).toEqual([false, false, true, true, true, true]);
  expect(await store.laps.ghost(TRACK, { car: 'formula', physics: PHYSICS_VERSION }, await idOf(ada))).toBeDefined();
});

test('removing a track takes all that refers to it', async () => {
  await drive(ada, 40);
  await store.races.put(drivenRace('r1', [ada]), POSES);
  await store.tracks.save(TRACK, 'Ring', ada.keyHash);
  await store.likes.set(TRACK, ada.keyHash, true);
  expect([await store.remove.track(TRACK), await store.remove.track(TRACK)]).toEqual([true, false]);
  const id = await idOf(ada);
  const lists = [
    board(),
    store.tracks.gallery(1, 10),
    store.pages.races(id, FIRST_PAGE),
    store.pages.bests(id, FIRST_PAGE),
  ];
  expect((await Promise.all(lists)).map(({ total }) => total)).toEqual([0, 0, 0, 0]);
  expect([await store.remove.record(TRACK, id), await store.remove.name('nobody')]).toEqual([false, false]);
});

describe('a pace', () => {
  function race(id: string, by: Signer, pace: number) {
    const driven = drivenRace(id, [by]);
    driven.signed[0].performance = { habits: [1, 0, 0], pace, outcome: 'win', rivals: ['Gasket'] };
    return store.races.put(driven, POSES);
  }

  test('learns from each race once, however often that is saved, and gives the page its level', async () => {
    await race('first', ada, 1.4);
    await Promise.all([race('second', ada, 1.3), race('second', ada, 1.3)]);
    const pace = await store.paces.find(ada.keyHash, 'formula');
    expect(pace).toMatchObject({ recent: [1.4, 1.3], rivals: ['Gasket'] });
    expect(await store.pages.player(await idOf(ada))).toMatchObject({ level: pace!.level });
    expect(await store.paces.find(ben.keyHash, 'formula')).toBeUndefined();
  });

  test('that is the better survives a move, and goes with its player', async () => {
    await Promise.all([race('first', ada, 1.4), race('second', ben, 1.1)]);
    await store.players.setCode(ada.keyHash, hashSecret('code'), inDays(1));
    await store.players.move(ben.keyHash, hashSecret('code'));
    expect(await store.paces.find(ada.keyHash, 'formula')).toMatchObject({ recent: [1.1] });
    await store.players.delete(ada.keyHash);
    await race('late', ben, 1.1);
    expect([await store.paces.find(ada.keyHash, 'formula'), await store.paces.find(ben.keyHash, 'formula')]).toEqual([
      undefined,
      undefined,
    ]);
  });
});
