import { expect, test } from '@jest/globals';
import * as hairpin from '../../../server/src/index.ts';
import { BUILTIN_THEMES } from '../../../shared/src/world/builtin-themes.ts';

test('the library exports only what is documented', () => {
  expect(Object.keys(hairpin).sort().join(' ')).toBe(
    'GenerationError TrackFileError buildTrack generateTrack locate poseAt readTrack trackToCsv trackToJson ' +
      'validateTrack valueAt',
  );
});

test("a generated track survives a file, and is judged on its theme's surfaces", () => {
  const { track, verdict } = hairpin.generateTrack({ seed: 'library', length: 1200, theme: 'snow' });
  const read = hairpin.readTrack(Buffer.from(hairpin.trackToJson(track)));
  expect(read).toEqual(track);
  expect(hairpin.validateTrack(read)).toEqual(verdict);
  expect(hairpin.buildTrack(read).surfaces).toEqual(BUILTIN_THEMES.find(({ name }) => name === 'snow')!.surfaces);
});
