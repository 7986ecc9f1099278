import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, expect, test } from '@jest/globals';
import { openStore } from '../../server/src/store/store.ts';
import { UNNAMED } from '../../shared/src/protocol/records.ts';
import { PHYSICS_VERSION } from '../../shared/src/race/physics-version.ts';
import { hairpin } from '../support/cli.ts';
import { drivenLap, signer } from '../support/records.ts';
import { temporaryFolder } from '../support/server.ts';

const dataDir = temporaryFolder();
const store = await openStore(dataDir);
const remove = (...args: string[]) => hairpin('remove', ...args, '--data', dataDir);
afterAll(() => store.close().then(() => rmSync(dataDir, { recursive: true })));

test('the owner removes a name, a record and a track from a store that is in use', async () => {
  const laps = [drivenLap(signer('Rude'), 40), drivenLap(signer('Cheat'), 41)];
  for (const lap of laps) await store.laps.put(lap, Uint8Array.of(1));
  const [{ trackId }] = laps;
  const rows = async () =>
    (await store.laps.leaderboard({ trackId, car: 'formula', physics: PHYSICS_VERSION, page: 1, perPage: 9 })).items;
  const [rude, cheat] = (await rows()).map(({ playerId }) => playerId);

  expect(await remove('name', rude)).toEqual({ code: 0, stdout: `Removed the name of player ${rude}.\n`, stderr: '' });
  await remove('record', trackId, cheat);
  expect(await rows()).toMatchObject([{ name: UNNAMED, timeS: 40 }]);
  await remove('track', trackId);
  expect(await store.tracks.get(trackId)).toBeUndefined();
  expect(await remove('track', trackId)).toEqual({
    code: 2,
    stdout: '',
    stderr: `error: there is no track ${trackId}.\n`,
  });
});

test('a folder with no store, or a URL of another kind, is one clear line that repeats no password', async () => {
  expect(await hairpin('remove', 'track', 'x', '--data', join(dataDir, 'none'))).toMatchObject({
    code: 2,
    stderr: expect.stringMatching(/^error: there is no store at .+\n$/),
  });
  expect((await remove('track', 'x', '--database-url', 'mysql://me:swordfish@db')).stderr).toBe(
    'error: DATABASE_URL must be a URL such as postgres://user:password@host.\n',
  );
});
