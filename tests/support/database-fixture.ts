import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from '@jest/globals';
import { hashSecret } from '../../server/src/store/player-keys.ts';
import type { Store } from '../../server/src/store/store.ts';
import { unpackPoses } from '../../shared/src/replay/pack-poses.ts';
import { decodeReplay, encodeReplay } from '../../shared/src/replay/replay-file.ts';

export const FIXTURES = join(import.meta.dirname, '../fixtures');
const FIRST_PAGE = { page: 1, perPage: 20 };

/** What each database in fixtures/database has held since version 2, in SQLite and in PostgreSQL. */
export async function expectFixtureRecords(store: Store) {
  const [trackId, replayId, id] = ['1a335c97f5a919643312', '75fc4644f20a0f2be168', '7c024b4ab88c77b6b1f3'];
  const [ada, deleted, fresh] = ['a', 'b', 'c'].map((digit) => hashSecret(digit.repeat(64)));
  const player = { id, name: 'Ада 🏁' };
  expect([await store.players.find(ada), await store.players.find(deleted)]).toEqual([player, undefined]);
  expect(await store.players.move(fresh, hashSecret('code'))).toEqual(player);

  const best = { rank: 1, timeS: 17.59207997428504, setAt: '2026-12-20T05:01:40.992Z' };
  const board = await store.laps.leaderboard({ trackId, car: 'formula', physics: 1, ...FIRST_PAGE, playerId: id });
  expect(board).toMatchObject({ total: 1, items: [best], own: best });
  expect(board.items[0].sectorsS.map((timeS) => timeS.toFixed(2))).toEqual(['6.11', '5.12', '6.37']);
  const { header, poses } = (await store.laps.ghost(trackId, { car: 'formula', physics: 1 }, id))!;
  expect((await unpackPoses(new Uint8Array(poses), header.frames, 1)).length).toBeGreaterThan(
    best.timeS / header.frameS,
  );

  const { track } = (await store.tracks.get(trackId))!;
  const race = (await store.races.replay(replayId))!;
  const file = new Uint8Array(readFileSync(join(FIXTURES, 'replays/version-1.hairpin')));
  const { values, ...rest } = await decodeReplay(await encodeReplay({ ...race.header, track }, race.poses));
  const { values: fileValues, track: fileTrack, ...fileRest } = await decodeReplay(file);
  expect(rest).toMatchObject({ ...fileRest, track: { name: fileTrack.name } });
  expect(values.join()).toBe(fileValues.join());

  expect((await store.pages.races(id, FIRST_PAGE)).items).toMatchObject([
    { replayId, position: 1, bestLapS: best.timeS },
  ]);
  expect((await store.pages.tracks(id, FIRST_PAGE)).items).toMatchObject([{ id: trackId, name: 'Oval' }]);
  expect(await store.likes.get(trackId, id)).toEqual({ likes: 1, liked: true, races: 1 });
  expect(await store.daily.trackId('2026-12-20')).toBe(trackId);
  expect((await store.tracks.gallery(1, 10)).items).toMatchObject([{ id: trackId, style: 'grand-prix', likes: 1 }]);
}
