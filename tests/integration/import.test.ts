import { rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from '@jest/globals';
import { importTrack, readTrack, trackToCsv, trackToGeoJson, validateTrack } from '../../server/src/index.ts';
import { MAX_FILE_BYTES } from '../../shared/src/track/files/limits.ts';
import { hairpin } from '../support/cli.ts';
import { csv, kml, LAP, lineOf, placemark } from '../support/map-files.ts';
import { startTestServer, temporaryFolder } from '../support/server.ts';
import { circleData, oval } from '../support/tracks.ts';

const FILES = {
  left: kml(placemark(lineOf(LAP, 8, 5), 'Home')),
  right: kml(placemark(lineOf(LAP, 8, -5))),
  corner: csv('x,y', lineOf(oval(300, 25), 5, 0, 225)),
  ring: trackToCsv(circleData(38)),
  loops: kml(
    placemark(lineOf(LAP), 'Near'),
    placemark(
      lineOf(LAP).map(([x, y]) => [x + 2000, y]),
      'Far',
    ),
  ),
};
const folder = temporaryFolder();
for (const [name, text] of Object.entries(FILES)) writeFileSync(join(folder, name), text);
const run = (command) => hairpin(...command.split(' ').map((word) => (word in FILES ? join(folder, word) : word)));

let server;
beforeAll(async () => (server = await startTestServer()));
afterAll(async () => {
  await server.close();
  rmSync(folder, { recursive: true });
});

async function post(path, body) {
  const response = await fetch(`${server.url}/api/tracks/${path}`, { method: 'POST', body });
  return { status: response.status, ...(await response.json()) };
}

function formOf(...files) {
  const form = new FormData();
  for (const file of files) form.append('file', new Blob([file]), 'edge.kml');
  return form;
}

test('the command, the library and the API make the same track of two edges', async () => {
  const { track } = importTrack([FILES.left, FILES.right], { length: 2000, theme: 'desert' });
  const { code, stdout, stderr } = await run('import left right --length 2000 --theme desert');
  expect([code, readTrack(stdout), stderr]).toEqual([
    0,
    track,
    'Home, 2000 m: drivable\n  Took the middle of two edges.\n',
  ]);
  const stored = await post('import?length=2000&theme=desert', formOf(FILES.left, FILES.right));
  expect(stored).toMatchObject(track);
  const exported = await fetch(`${server.url}/api/tracks/${stored.id}.geojson`);
  expect(await exported.text()).toBe(trackToGeoJson(track));
});

describe('a track file with a fault', () => {
  test('is judged as it is by validate, and mended by import', async () => {
    const [judged, mended] = await Promise.all([run('validate corner'), run('import corner')]);
    expect([judged.code, judged.stdout]).toEqual([1, expect.stringContaining('hairpin import')]);
    expect([mended.code, validateTrack(readTrack(mended.stdout)).valid]).toEqual([0, true]);
    expect(mended.stderr).toMatch(/Mended:\n {2}at 0 m \(x -?\d+, y -?\d+\): Moved the start/);
  });

  test('is mended by the API only when it is asked to', async () => {
    expect(await post('import', FILES.corner)).toMatchObject({
      status: 422,
      error: { message: expect.stringContaining('mend=true') },
    });
    expect(await post('check?mend=true', FILES.corner)).toMatchObject({
      verdict: { valid: true },
      mends: [{ code: 'start_moved' }],
    });
  });
});

test.each([
  ['import ring', 1, /Could not be mended/],
  ['import loops', 2, /loops: The file has 2 loops.*"Near".*"Far"/],
  ['import left --scale 2 --length 900', 2, /cannot be used with/],
  ['import left --width 0', 2, /from 5 to 60/],
  ['import left --theme none', 2, /no theme "none"/],
  ['import left missing', 2, /missing: There is no such file/],
  ['export left', 2, /a KML file.*hairpin import/],
  ['export ring --format dxf', 2, /torcs/],
])('hairpin %s exits with %i, and prints no track', async (command, code, message) => {
  expect(await run(command)).toEqual({ code, stdout: '', stderr: expect.stringMatching(message) });
});

test.each([
  ['check', FILES.loops, 400, { code: 'bad_track_file', loops: [{ name: 'Near' }, { name: 'Far' }] }],
  ['check?scale=0', FILES.left, 400, { code: 'bad_request' }],
  ['check?scale=2&length=900', FILES.left, 400, { code: 'bad_request' }],
  ['check?theme=none', FILES.left, 400, { code: 'no_such_theme' }],
  ['check', formOf(FILES.left, FILES.left, FILES.left), 400, { message: expect.stringContaining('one for each edge') }],
  ['check', ' '.repeat(MAX_FILE_BYTES + 1), 413, { code: 'too_large' }],
  ['check', formOf(' '.repeat(MAX_FILE_BYTES + 1)), 400, { message: expect.stringContaining('at most 5 MB') }],
])('POST %s is refused (%#)', async (path, body, status, error) => {
  expect(await post(path, body)).toMatchObject({ status, error });
});

test('the library names a bad option', () => {
  expect(() => importTrack(FILES.left, { width: 1 })).toThrow(/width.*from 5 to 60/);
  expect(() => importTrack([])).toThrow(RangeError);
});
