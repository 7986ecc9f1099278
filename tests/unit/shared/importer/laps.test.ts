import { describe, expect, test } from '@jest/globals';
import * as fc from 'fast-check';
import { generateTrack } from '../../../../shared/src/generator/generate.ts';
import { STYLE_NAMES } from '../../../../shared/src/styles/builtin-styles.ts';
import { buildTrack } from '../../../../shared/src/track/build-track.ts';
import {
  differences,
  feature,
  geoJson,
  gpx,
  imported,
  kml,
  LAP,
  lineOf,
  logOf,
  placemark,
  type Point,
} from '../../../support/map-files.ts';
import { eightData, oval } from '../../../support/tracks.ts';

function expectNear({ track, verdict }, truth, worstM, home?: Point) {
  const found = differences(track, truth, home);
  expect([verdict.valid, found.isSameWay]).toEqual([true, true]);
  expect(found.lengthShare).toBeLessThan(0.03);
  expect(found.worstM).toBeLessThan(worstM);
}

describe('ways', () => {
  const at = (share) => share * LAP.lengthM;
  const ways = [
    lineOf(LAP, 10, 0, at(0), at(0.1)),
    lineOf(LAP, 10, 0, at(0.1), at(0.5)),
    lineOf(LAP, 10, 0, at(0.5), at(0.92)),
    lineOf(LAP, 10, 0, at(0.92), at(1)),
  ];
  const pitLane = [ways[3][0], ...lineOf(LAP, 20, -16, at(0.95), at(1.07)), ways[1][0]];

  test('are joined in any order, and the few that run backwards are turned', () => {
    expectNear(
      imported(geoJson(...[ways[2], ways[0].toReversed(), ways[3], ways[1]].map((way) => feature(way)))),
      LAP,
      1.5,
    );
  });

  test.each([{ name: 'Pit lane' }, { raceway: 'pitlane' }, {}])('leave out a pit lane that is marked %j', (tags) => {
    const result = imported(geoJson(feature(pitLane, tags), ...ways.map((way) => feature(way))));
    expectNear(result, LAP, 1.5);
    expect(result.notes.join()).toMatch(/pit lane/i);
  });

  test('with one missing are no lap', () => {
    expect(() => imported(geoJson(feature(ways[0]), feature(ways[1])))).toThrow(/ends|close|loop/);
  });
});

test('several loops are listed, and one is picked by name or number', () => {
  const small = oval(200, 40);
  const file = kml(
    placemark(lineOf(LAP), 'Grand Prix'),
    placemark(
      lineOf(small).map(([x, y]) => [x + 3000, y]),
      'Club',
    ),
  );
  expect(() => imported(file)).toThrow(/2 loops.*--pick: "Grand Prix" \(\d+ m\), "Club" \(65\d m\)/);
  expect(() => imported(file, { pick: 'Oval' })).toThrow(/No loop is called "Oval"/);
  expectNear(imported(file, { pick: 'grand prix' }), LAP, 1.5);
  expect(imported(file, { pick: '2' }).track.name).toBe('Club');
});

describe('a log', () => {
  test.each([{ laps: 1.2, hasWayIn: false }, { laps: 3.5 }, { laps: 12 }, { laps: 2, hertz: 10, noiseM: 1 }])(
    'of %j gives the lap, without the way in and out',
    (options) => {
      expectNear(imported(gpx(logOf(LAP, options))), LAP, 10);
    },
  );

  test('is nearer the truth the more laps it has', () => {
    const [few, many] = [2, 16].map(
      (laps) => differences(imported(gpx(logOf(LAP, { laps, noiseM: 4 }))).track, LAP).meanM,
    );
    expect(many).toBeLessThan(0.7 * few);
  });

  test('may have a gap and a wild fix', () => {
    const log = logOf(LAP, { laps: 4 }).toSpliced(150, 20);
    log[220] = [log[220][0] + 400, log[220][1]];
    expectNear(imported(gpx(log)), LAP, 10);
  });

  test('of a figure of eight keeps its bridge', () => {
    const eight = buildTrack(eightData());
    const result = imported(gpx(logOf(eight)));
    expectNear(result, eight, 10);
    expect(buildTrack(result.track).bridges).toHaveLength(1);
  });
});

const anyTrack = fc
  .record({ seed: fc.nat().map(String), style: fc.constantFrom(...STYLE_NAMES) }, { noNullPrototype: true })
  .map((options) => buildTrack(generateTrack(options).track));

test('any track, outlined anywhere on Earth, comes back drivable, as long, the same way round and not mirrored', async () => {
  const place = fc.tuple(fc.integer({ min: -180, max: 180 }), fc.integer({ min: -75, max: 75 }));
  await fc.assert(
    fc.property(anyTrack, place, fc.integer({ min: 3, max: 9 }), (track, home, spacingM) => {
      expectNear(imported(geoJson(feature(lineOf(track, spacingM), {}, home))), track, 4, home);
    }),
    { numRuns: 6, endOnFailure: true },
  );
});

test('so does any track that is logged', async () => {
  await fc.assert(
    fc.property(anyTrack, fc.integer({ min: 3, max: 6 }), (track, laps) => {
      expectNear(imported(gpx(logOf(track, { laps, noiseM: 1.5 }))), track, 10);
    }),
    { numRuns: 4, endOnFailure: true },
  );
});
