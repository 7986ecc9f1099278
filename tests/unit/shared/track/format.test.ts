// Each version of the track file is a promise: files, links, records and replays rest on every value here.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import { trackId } from '../../../../server/src/store/track-id.ts';
import { buildTrack } from '../../../../shared/src/track/build-track.ts';
import { readTrack } from '../../../../shared/src/track/files/read-track.ts';
import { trackToJson } from '../../../../shared/src/track/files/write-track.ts';
import { poseAt, valueAt } from '../../../../shared/src/track/locate.ts';
import { cityOptions, paddockOptions } from '../../../../shared/src/track/world-options.ts';

const fixture = (name: string) => readFileSync(join(import.meta.dirname, '../../../fixtures/tracks', name), 'utf8');
const read = (text: string) => readTrack(Buffer.from(text));
const WITH_WORLD = fixture('version-1-world.json');
const withWorld = (world: object) => JSON.stringify({ ...JSON.parse(WITH_WORLD), world });

test.each([
  ['version-1.json', 'd0bfeb4ee034376d5c85', '1267.67 234.25 97.57 6.19 22.49 6.78 13.28'],
  ['version-1-world.json', 'b7ca122d45ac612751e4', '1268.50 235.15 97.41 6.20 22.22 6.78 13.28'],
  ['version-2.json', 'a5482da1c18dfa17937d', '1267.67 234.25 97.57 6.19 8.99 6.78 9.58'],
])('%s opens whole, with the same id and the same road', (name, id, road) => {
  const data = read(fixture(name));
  expect(data).toEqual(JSON.parse(fixture(name)));
  expect(read(trackToJson(data))).toEqual(data);
  expect(trackId(data)).toBe(id);

  const track = buildTrack(data);
  const { x, y } = poseAt(track, 300);
  const across = [track.right, track.left].flatMap(({ edgeM, barrierM }) => [edgeM, barrierM]);
  const measuresM = [track.lengthM, x, y, ...across.map((column) => valueAt(track, column, 300))];
  expect(measuresM.map((metres) => metres.toFixed(2)).join(' ')).toBe(road);
});

test('the order of the world’s keys changes neither the id nor the export', () => {
  const reversed = JSON.stringify(JSON.parse(WITH_WORLD), (_, value) =>
    value?.constructor === Object ? Object.fromEntries(Object.entries(value).reverse()) : value,
  );
  expect(trackId(read(reversed))).toBe(trackId(read(WITH_WORLD)));
  expect(trackToJson(read(reversed))).toBe(trackToJson(read(WITH_WORLD)));
});

test('a seed in a legacy code page is refused, as it would give another world', () => {
  expect(() => readTrack(Buffer.from(withWorld({ seed: 'härbour' }), 'latin1'))).toThrow(/"world.seed".*UTF-8/);
});

test.each([
  ['city', 'sizeM', 80, 240, 500],
  ['city', 'complexity', 0, 0.5, 1],
  ['city', 'variation', 0, 0.2, 1],
  ['city', 'connectivity', 0, 0.95, 1],
  ['city', 'snapM', 15, 28, 40],
  ['city', 'districts', 1, 5, 8],
  ['city', 'landmarks', 0, 6, 12],
  ['city', 'storeys', 1, 5, 20],
  ['paddock', 'count', 1, 8, 40],
  ['paddock', 'smallestM', 12, 16, 48],
  ['paddock', 'largestM', 12, 32, 48],
  ['paddock', 'spacingM', 0, 8, 24],
])('%s.%s keeps its range, and its value when left out', (part, name, least, usual, most) => {
  expect({ city: cityOptions({}), paddock: paddockOptions({}) }).toHaveProperty([part, name], usual);
  for (const world of [least, most].map((value) => ({ [part]: { [name]: value } }))) {
    expect(read(withWorld(world)).world).toEqual(world);
  }
});
