import { setImmediate as turn } from 'node:timers/promises';
import { expect, test } from '@jest/globals';
import { DEFAULT_CAR } from '../../../../shared/src/cars/builtin-cars.ts';
import { TrackLoader } from '../../../../shared/src/game/track-loader.ts';
import { RoomState } from '../../../../shared/src/protocol/state.ts';
import { BUILTIN_THEMES } from '../../../../shared/src/world/builtin-themes.ts';
import { oneTrack } from '../../../support/offline-game.ts';
import { circleData } from '../../../support/tracks.ts';

test('of changes that come while a track is being made, only the last is made', async () => {
  const asked: string[] = [];
  const generator = Promise.withResolvers();
  async function fresh({ theme }: { theme: string }) {
    asked.push(theme);
    await generator.promise;
    return { id: theme, track: circleData(), theme: BUILTIN_THEMES[0], car: DEFAULT_CAR, line: Array(100).fill(0) };
  }
  const state = new RoomState();
  const loader = new TrackLoader(state, { ...oneTrack, fresh });
  const changes = [];
  for (const theme of ['first', 'second', 'third', 'last']) {
    state.settings.theme = theme;
    changes.push(loader.loadFrom((supply) => supply.fresh(loader.wish)));
    await turn();
  }
  expect([asked, state.generating]).toEqual([['first'], true]);
  generator.resolve(undefined);
  await Promise.all(changes);
  expect([asked, state.trackId, state.generating]).toEqual([['first', 'last'], 'last', false]);
});
