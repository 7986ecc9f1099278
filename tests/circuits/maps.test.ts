import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import { buildTrack, importTrack, readTrack, trackToJson, validateTrack } from '../../server/src/index.ts';
import { lineOf, toMetres } from '../support/map-files.ts';

if (!process.env.MAPS_DIR) throw new Error('Set MAPS_DIR to the folder that holds geojson/ and kml/.');
const namesIn = (kind, ending) => readdirSync(join(process.env.MAPS_DIR, kind)).filter((name) => ending.test(name));
const read = (kind, name) => readFileSync(join(process.env.MAPS_DIR, kind, name), 'utf8');

const sum = (loop, ofSide) => loop.reduce((total, point, i) => total + ofSide(loop.at(i - 1), point), 0);
const lengthOf = (loop) => sum(loop, ([x, y], [toX, toY]) => Math.hypot(toX - x, toY - y));
const areaOf = (loop) => sum(loop, ([x, y], [toX, toY]) => (x * toY - toX * y) / 2);

/** The signed area tells the direction. */
function expectLike({ track }, ...lines) {
  const built = buildTrack(readTrack(trackToJson(track)));
  expect(validateTrack(built).reasons).toEqual([]);
  const outlines = lines.map((degrees) => degrees.map((point) => toMetres(point, track.location)));
  const [outline, lap] = [outlines[0], lineOf(built, 2)];
  const meanM = (lengthOf(outline) + lengthOf(outlines.at(-1))) / 2;
  expect(Math.abs(built.lengthM / meanM - 1)).toBeLessThan(0.03);
  expect(Math.sign(areaOf(lap))).toBe(Math.sign(areaOf(outline)));
  for (const [x, y] of outline)
    expect(Math.min(...lap.map((point) => Math.hypot(point[0] - x, point[1] - y)))).toBeLessThan(16);
}

test.each(namesIn('geojson', /\.geojson$/))('the outline %s is drivable, and lies where it did', (name) => {
  const file = read('geojson', name);
  expectLike(importTrack(file), JSON.parse(file).features[0].geometry.coordinates);
});

test.each(namesIn('kml', /_left.*\.kml$/))('the edge %s and its pair are drivable, and lie where they did', (name) => {
  const [left, right] = [name, name.replace('_left', '_right')].map((each) => read('kml', each));
  const edges = [left, right].map((file) => {
    const numbers = /<coordinates>([^<]*)/
      .exec(file)[1]
      .match(/[-\d.e]+/g)
      .map(Number);
    return numbers.flatMap((longitude, i) => (i % 3 === 0 ? [[longitude, numbers[i + 1]]] : []));
  });
  expectLike(importTrack([left, right]), ...edges);
});
