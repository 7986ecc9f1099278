import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import { readTrack, TrackFileError } from '../../../../../shared/src/track/files/read-track.ts';

const FIXTURE = readFileSync(join(import.meta.dirname, '../../../../fixtures/tracks/version-1.json'), 'utf8');
const changed = (change: object) => JSON.stringify({ ...JSON.parse(FIXTURE), ...change });
const read = (text: string, name?: string) => readTrack(Buffer.from(text), name);

test('a track in format version 1 opens whole', () => {
  expect(read(FIXTURE)).toEqual(JSON.parse(FIXTURE));
  expect(readTrack(Buffer.from(`\ufeff${FIXTURE}`, 'utf16le'))).toEqual(JSON.parse(FIXTURE));
});

test('only the version and the points are needed, and other keys are ignored', () => {
  const text = '{"version": 1, "id": "abc", "points": [[0, 0], [200, 0], [100, 150]]}';
  expect(read(text, 'three.json')).toEqual({
    version: 1,
    name: 'three',
    theme: 'hill',
    spline: 'centripetal',
    points: [
      [0, 0, 7, 7],
      [200, 0, 7, 7],
      [100, 150, 7, 7],
    ],
  });
});

test('a name is cleaned and cut, and keywords are read in any case', () => {
  const data = read(changed({ name: ` A\u202e\n${'😀'.repeat(99)}`, theme: ' Desert', spline: 'UNIFORM' }));
  expect(data).toMatchObject({ name: `A ${'😀'.repeat(58)}`, theme: 'desert', spline: 'uniform' });
});

test.each<[string, string, RegExp]>([
  ['a newer version', '{"version": 3, "segments": []}', /version 3, which is newer.*Update Hairpin/],
  ['other JSON', '{"type": "FeatureCollection"}', /not a Hairpin track/],
  ['a bare list', '[[0, 0], [1, 1]]', /not a Hairpin track/],
  ['a file cut short', FIXTURE.split('\n').slice(0, 9).join('\n'), /^Line 9: this is not valid JSON/],
  ['a NaN', FIXTURE.replace('230.125', 'NaN'), /^Line 10: this is not valid JSON/],
  ['a comment', `// mine\n${FIXTURE}`, /^Line 1: this is not valid JSON/],
  ['a point of text', FIXTURE.replace('230.125', '"230"'), /^Point 3: a point is/],
  ['a point too far away', FIXTURE.replace('230.125', '1e300'), /^Point 3: .* from zero/],
  ['a road too wide', FIXTURE.replace('6.25', '625'), /^Point 6: the width/],
  ['an unknown spline', changed({ spline: 'bezier' }), /^Field "spline"/],
  ['a path for a theme', changed({ theme: '../hill' }), /^Field "theme"/],
  ['over 30 km', FIXTURE.replace('230.125', '20000'), /30 km/],
  ['over 100,000 points', changed({ points: Array.from({ length: 100_001 }, (_, i) => [i, 0]) }), /100,000 points/],
])('%s is refused clearly', (_, text, message) => {
  expect(() => read(text)).toThrow(TrackFileError);
  expect(() => read(text)).toThrow(message);
});
