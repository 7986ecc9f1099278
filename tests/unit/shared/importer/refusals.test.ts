import { execFile } from 'node:child_process';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { expect, test } from '@jest/globals';
import { gzipSync, strToU8, zipSync } from 'fflate';
import { MAX_FILE_BYTES } from '../../../../shared/src/track/files/limits.ts';
import { readTrack, TrackFileError } from '../../../../shared/src/track/files/read-track.ts';
import {
  csv,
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
} from '../../../support/map-files.ts';

const LINE = lineOf(LAP, 20);
const KML = kml(placemark(LINE, 'Home'));
const DEGREES = LINE.map((point) => toDegrees(point));
const SPACES = new Uint8Array(MAX_FILE_BYTES + 1).fill(32);
const nested = Array.from({ length: 9 }, (_, i) => `<g id="g${i + 1}">${`<use href="#g${i}"/>`.repeat(10)}</g>`);

test.each([
  ['nothing', '', /empty/],
  ['a picture', Buffer.from('\x89PNG\r\n', 'latin1'), /a picture\. Trace/],
  ['a web page', '<!DOCTYPE html><p>', /a web page/],
  ['another kind of XML', '<rss></rss>', /XML, but not KML/],
  ['another kind of JSON', '{"name": "x"}', /neither GeoJSON nor/],
  ['GeoJSON under a comment', `// Home\n${geoJson(feature(LINE))}`, /not valid JSON/],
  ['a misspelt geometry', geoJson(feature(LINE)).replace('LineString', 'linestring'), /"linestring" is not a type/],
  ['a workbook', zipSync({ 'xl/workbook.xml': strToU8('x') }), /a workbook/],
  ['a KMZ that is cut short', zipSync({ 'doc.kml': strToU8(KML) }).subarray(0, 300), /damaged/],
  ['KML that is cut short', KML.slice(0, 900), /cut short/],
  [
    'KML that links elsewhere',
    kml('<NetworkLink><Link><href>other.kml</href></Link></NetworkLink>'),
    /links are not followed/,
  ],
  ['waypoints alone', '<gpx><wpt lat="1" lon="2"/></gpx>', /only waypoints/],
  ['a bad latitude', gpx(LINE).replace(/lat="[^"]*"/, 'lat="north"'), /^Line 4: the latitude "north"/],
  ['a place that is not on Earth', JSON.stringify({ type: 'LineString', coordinates: [[35, 139]] }), /swapped/],
  ['degrees in either order', DEGREES.map((row) => row.join()).join('\n'), /either column could be the latitude/],
  ['a drawing with no path', svg('<image href="lap.png"/>'), /a picture, but no path/],
  ['a drawing that multiplies itself', svg(`<g id="g0"/>${nested.join('')}`), /too many shapes/],
  ['a drawing that holds itself', svg('<g id="g"><use href="#g"/></g>'), /too many shapes/],
  ['elements nested without end', `<kml>${'<Folder>'.repeat(100_000)}`, /at most 100 deep/],
  [
    'too many points',
    csv(
      'lon,lat',
      Array.from({ length: 100_002 }, (_, i) => DEGREES[i % DEGREES.length]),
    ),
    /100,000/,
  ],
  ['too many bytes', SPACES, /at most 5 MB/],
  ['a KMZ that unpacks to too much', zipSync({ 'doc.kml': SPACES }), /unpacks to too much/],
  ['a packed file that does', gzipSync(SPACES), /unpacks to too much/],
  ['edges of different tracks', [KML, geoJson(feature(LINE, {}, [20, 20]))], /different parts of the world/],
  ['a bad second edge', [KML, '<kml></kml>'], /^Second edge: /],
])('%s is refused with its cause', (_, file, cause) => {
  expect(() => imported(file)).toThrow(
    expect.objectContaining({ name: 'TrackFileError', message: expect.stringMatching(cause) }),
  );
});

test('entities are never expanded, and a name stays text', () => {
  const entities = `<!DOCTYPE kml [<!ENTITY word "expanded"><!ENTITY file SYSTEM "${import.meta.url}">]>`;
  const file = kml(placemark(LINE, '&word; &file; &lt;b&gt;')).replace('<kml', `${entities}<kml`);
  expect(imported(file).track.name).toBe('&word; &file; <b>');
});

test.each([
  geoJson(feature(LINE)),
  KML,
  zipSync({ 'doc.kml': strToU8(KML) }),
  gpx(LINE),
  svg('<circle r="99"/>'),
  csv(
    'lat,lon',
    DEGREES.map(([x, y]) => [y, x]),
  ),
  csv(
    'x_left,y_left,x_right,y_right',
    LINE.map(([x, y]) => [x, y, x + 9, y + 9]),
  ),
])('the reader of track files points to the importer (%#)', (file) => {
  expect(() => readTrack(Buffer.from(file))).toThrow(TrackFileError);
  expect(() => readTrack(Buffer.from(file))).toThrow('hairpin import');
});

test('damaged files are read or refused, within a cap on memory and time', async () => {
  const script = join(import.meta.dirname, '../../../support/fuzz-importer.ts');
  const { stdout } = await promisify(execFile)(process.execPath, ['--max-old-space-size=128', script, '200'], {
    timeout: 110_000,
  });
  const { read, refused } = JSON.parse(stdout);
  expect([read + refused, read > 10, refused > 10]).toEqual([200, true, true]);
});
