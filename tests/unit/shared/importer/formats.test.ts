import { describe, expect, test } from '@jest/globals';
import { gzipSync, strToU8, zipSync } from 'fflate';
import { exportText } from '../../../../shared/src/exporter/export-text.ts';
import { buildTrack } from '../../../../shared/src/track/build-track.ts';
import { readTrack } from '../../../../shared/src/track/files/read-track.ts';
import { trackToCsv, trackToJson } from '../../../../shared/src/track/files/write-track.ts';
import {
  csv,
  differences,
  feature,
  geoJson,
  gpx,
  imported,
  kml,
  LAP,
  lineOf,
  placemark,
  svg,
  toDegrees,
  type Point,
} from '../../../support/map-files.ts';

const LINE = lineOf(LAP);
const [LEFT, RIGHT] = [lineOf(LAP, 7, 6), lineOf(LAP, 8, -6)];
const KML = kml(placemark(LINE, 'Home'));
const DEGREES = LINE.map((point) => toDegrees(point));
const EDGES = lineOf(LAP, 10, 6).map((left, i) => [...left, ...lineOf(LAP, 10, -6)[i]]);
const PATH = `M${LINE.map(([x, y]) => `${x.toFixed(2)} ${(-y).toFixed(2)}`).join('L')}Z`;
const utf16 = (text) => Buffer.from(`\ufeff${text}`, 'utf16le');
const widthsOf = (track) => track.points.map(([, , rightM, leftM]) => rightM + leftM);

function expectTheLap({ track, verdict }, home?: Point) {
  const { lengthShare, worstM, isSameWay, startM } = differences(track, LAP, home);
  expect([verdict.valid, isSameWay]).toEqual([true, true]);
  expect(lengthShare).toBeLessThan(0.005);
  expect(worstM).toBeLessThan(1.5);
  expect(startM).toBeLessThan(5);
}

describe('a centre line is read from', () => {
  test.each([
    ['GeoJSON', geoJson(feature(LINE))],
    ['a bare polygon', JSON.stringify({ type: 'Polygon', coordinates: [DEGREES] })],
    ['a line that is left open', geoJson(feature(LINE.slice(0, -2)))],
    ['KML', KML],
    ['KML with spaces after its commas', kml(placemark(LINE, '', ([x, y]) => `${x}, ${y}, 0`))],
    ['KML with only commas', kml(placemark(LINE, '', undefined, ','))],
    ['KML in UTF-16', utf16(KML)],
    ['KMZ', zipSync({ 'images/icon.png': new Uint8Array(9), 'doc.kml': strToU8(KML) })],
    ['GPX', gpx(LINE)],
    ['packed GPX', gzipSync(strToU8(gpx(LINE)))],
    ['longitudes and latitudes', csv('lon,lat', DEGREES)],
    [
      'latitudes first, with decimal commas',
      csv(
        'Latitude,Longitude',
        DEGREES.map(([x, y]) => [y, x]),
      )
        .replaceAll(',', ';')
        .replaceAll('.', ','),
    ],
    ['metres', csv('x,y', LINE)],
  ])('%s', (_, file) => expectTheLap(imported(file)));

  test.each<[string, Point]>([
    ['across the date line', [179.999, -16.8]],
    ['far north', [15.6, 78.2]],
    ['on the equator', [-0.001, 0.001]],
  ])('a map %s', (_, home) => expectTheLap(imported(geoJson(feature(LINE, {}, home))), home));
});

test.each([
  ['two files', [kml(placemark(LEFT)), kml(placemark(RIGHT))]],
  ['two files of different kinds, drawn opposite ways', [gpx(RIGHT), geoJson(feature(LEFT.toReversed()))]],
  ['one map', kml(placemark(LEFT, 'left'), placemark(RIGHT, 'right'))],
  ['a table', csv('x_left,y_left,x_right,y_right', EDGES)],
  ['a table with no header', EDGES.map((row) => row.join()).join('\n')],
])('two edges in %s give the middle and the width', (_, files) => {
  const result = imported(files);
  expectTheLap(result);
  for (const widthM of widthsOf(result.track)) expect(Math.abs(widthM - 12)).toBeLessThan(0.7);
});

describe('a drawing', () => {
  const area = ({ points }) =>
    points.reduce((sum, [x, y], i) => sum + (x - points.at(i - 1)[0]) * (y + points.at(i - 1)[1]), 0) / -2;

  test('keeps its direction as seen, under any transforms', () => {
    const plain = imported(svg(`<rect width="2000" height="2000"/><path d="${PATH}"/>`), { length: LAP.lengthM });
    const turned = imported(
      svg(`<g transform="rotate(40) scale(.01)"><path transform="translate(5-3)" d="${PATH}"/></g>`),
      { length: LAP.lengthM },
    );
    const flipped = imported(svg(`<path transform="scale(-1 1)" d="${PATH}"/>`), { length: LAP.lengthM });
    expect([plain, turned, flipped].map(({ track }) => Number((area(track) / area(LAP.data)).toFixed(1)))).toEqual([
      1, 1, -1,
    ]);
  });

  test('of arcs and relative commands has their length', () => {
    const { verdict } = imported(svg('<path d="m0 0h300a50 50 0 0 0 0-100h-300a50 50 0 0 0 0 100z"/>'), { scale: 2 });
    expect(verdict.lengthM / (2 * (600 + 100 * Math.PI))).toBeCloseTo(1, 2);
  });

  test('with no scale says which length it was given', () => {
    const { verdict, notes } = imported(svg(`<path d="${PATH}"/>`));
    expect([Math.round(verdict.lengthM / 10), notes[0]]).toEqual([200, expect.stringContaining('2000 m')]);
  });
});

test('options set the length, the scale, the width and the theme', () => {
  const { track, verdict } = imported(KML, { length: 2500, width: 9, theme: 'desert' });
  expect([Math.round(verdict.lengthM / 5), new Set(widthsOf(track)), track.theme, track.name]).toEqual([
    500,
    new Set([9]),
    'desert',
    'Home',
  ]);
  const model = csv(
    'x_m,y_m,w_tr_right_m,w_tr_left_m',
    LINE.map(([x, y]) => [x / 10, y / 10, 0.6, 0.6]),
  );
  expect(() => imported(model)).toThrow('--scale 10');
  const scaled = imported(model, { scale: 10 });
  expectTheLap(scaled);
  expect(new Set(widthsOf(scaled.track))).toEqual(new Set([12]));
});

test.each([trackToCsv, trackToJson])('a sound track file stays the very same track', (write) => {
  const file = Buffer.from(write(LAP.data));
  expect(imported(file)).toMatchObject({ track: readTrack(file), mends: [] });
});

describe('what Hairpin exports comes back', () => {
  test('from GeoJSON, where it was and as wide', async () => {
    const { track } = imported(KML, { width: 11 });
    const file = await exportText(readTrack(Buffer.from(trackToJson(track))), 'geojson');
    const [first] = JSON.parse(file).features[0].geometry.coordinates;
    expect(first).toEqual(DEGREES[0].map((degrees) => expect.closeTo(degrees, 4)));
    const again = imported(file);
    expectTheLap(again);
    expect(new Set(widthsOf(again.track))).toEqual(new Set([11]));
  });

  test('from GeoJSON, though it came from no map', async () => {
    expectTheLap(imported(await exportText(LAP.data, 'geojson')), [0, 0]);
  });

  test('from SVG', async () => {
    const { track, verdict } = imported(await exportText(LAP.data, 'svg'), { length: LAP.lengthM });
    expect([verdict.valid, buildTrack(track).corners.length]).toEqual([true, LAP.corners.length]);
  });
});
