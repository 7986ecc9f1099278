import { describe, expect, test } from '@jest/globals';
import * as fc from 'fast-check';
import { generateTrack } from '../../../../server/src/index.ts';
import { trackId } from '../../../../server/src/store/track-id.ts';
import { assist } from '../../../../shared/src/assists/assists.ts';
import type { Driver } from '../../../../shared/src/bots/driver.ts';
import { BUILTIN_CARS_BY_NAME } from '../../../../shared/src/cars/builtin-cars.ts';
import { flipTrack } from '../../../../shared/src/generator/flip-track.ts';
import { gridTurnDegrees } from '../../../../shared/src/generator/geometry-checks.ts';
import { validateTrack } from '../../../../shared/src/generator/validate.ts';
import { distance } from '../../../../shared/src/geometry/vector.ts';
import { speedOf } from '../../../../shared/src/physics/car.ts';
import { neutralControls } from '../../../../shared/src/physics/controls.ts';
import { stepCars } from '../../../../shared/src/physics/step.ts';
import { GRID_LENGTH_M } from '../../../../shared/src/race/grid.ts';
import { PAVINGS } from '../../../../shared/src/styles/style.ts';
import { buildTrack } from '../../../../shared/src/track/build-track.ts';
import { readTrack } from '../../../../shared/src/track/files/read-track.ts';
import { FLIPS, startingAt } from '../../../../shared/src/track/flips.ts';
import { poseAt } from '../../../../shared/src/track/locate.ts';
import { looseStretches, pavingAt, tidyPaving } from '../../../../shared/src/track/paving.ts';
import { trackFields, type PavingChange } from '../../../../shared/src/track/track-data.ts';
import type { Track } from '../../../../shared/src/track/track.ts';
import { paceOf, raceOptionsOn, withLine } from '../../../support/bot-races.ts';
import { launch } from '../../../support/cars.ts';
import { driveAlone } from '../../../support/fair-play.ts';
import { blockData } from '../../../support/tracks.ts';

const paved = (paving: PavingChange[]) => trackFields({ ...blockData('rally'), paving });
const MIXED = paved([
  [0, 'asphalt'],
  [0.1, 'gravel'],
  [0.45, 'snow'],
  [0.8, 'asphalt'],
]);
const read = (fields: object) => readTrack(Buffer.from(JSON.stringify({ ...MIXED, ...fields })));

test('a car stops in more room on gravel than on asphalt, and in most on snow', () => {
  const [asphalt, gravel, snow] = PAVINGS.map((paving) => {
    const track = buildTrack(paved([[0, paving]]));
    const car = launch(track, { speedMs: 40, brake: 1 });
    while (speedOf(car) > 1) stepCars([car], track);
    return car.distanceM;
  });
  expect(gravel).toBeGreaterThan(1.1 * asphalt);
  expect(snow).toBeGreaterThan(1.05 * gravel);
});

test.each(['rally', 'formula'])('bots and the assists allow for the paving ahead in the %s car', (name) => {
  const lined = withLine(buildTrack(MIXED), BUILTIN_CARS_BY_NAME.get(name));
  expect(lined.line.lapTimeS).toBeGreaterThan(withLine(buildTrack(blockData('rally')), lined.line.model).line.lapTimeS);
  expect(paceOf(lined, 'expert', 'a')).toBeLessThan(1.05);
  const flatOut: Driver = {
    drive: (car, { track }) =>
      assist({ braking: true, steering: true, throttle: true }, neutralControls(), car, track, lined.line),
  };
  expect(driveAlone(lined.track, flatOut, 2, raceOptionsOn(lined)).offTrackS).toBe(0);
});

test('a rally track has snow only where its theme does, and asphalt under its grid', () => {
  for (const [theme, pavings] of [
    [undefined, PAVINGS],
    ['canyon', ['asphalt', 'gravel']],
  ] as const) {
    const track = buildTrack(generateTrack({ seed: 'a', style: 'rally', theme }).track);
    expect(new Set(track.data.paving!.map(([, paving]) => paving))).toEqual(new Set(pavings));
    expect([-GRID_LENGTH_M, 0, 50].map((atM) => pavingAt(track, atM))).toEqual(['asphalt', 'asphalt', 'asphalt']);
  }
});

describe('in a file', () => {
  test('the style and the paving are part of the id, and saying the default is not', () => {
    const variants = [
      {},
      { style: 'kart' },
      { paving: null },
      { paving: [[0.5, 'snow']] },
      { style: null, paving: null },
    ];
    expect(new Set(variants.map((fields) => trackId(read(fields)))).size).toBe(variants.length);
    const plain = read({
      style: ' Grand-Prix',
      paving: [
        [0, 'Asphalt'],
        [0.5, 'asphalt'],
      ],
    });
    expect(plain).toEqual(blockData('grand-prix'));
    expect(plain.version).toBe(1);
  });

  test('version 1 ignores both, as it always has', () => {
    expect(read({ version: 1, style: 'fast', paving: 3 })).toEqual(blockData('grand-prix'));
  });

  test.each([
    [{ style: 'drag' }, /"style": must be one of: grand-prix, street/],
    [{ paving: 'gravel' }, /"paving": must be a list/],
    [{ paving: Array(65).fill([0, 'snow']) }, /at most 64/],
    [{ paving: [[0, 'mud']] }, /change 1 .* asphalt, gravel, snow/],
    [
      {
        paving: [
          [0, 'snow'],
          [250, 'gravel'],
        ],
      },
      /change 2 must be a share of the lap/,
    ],
    [
      {
        paving: [
          [0.5, 'snow'],
          [0.2, 'gravel'],
        ],
      },
      /change 2 must be further/,
    ],
  ])('%j is refused by name', (fields, message) => {
    expect(() => read(fields)).toThrow(message);
  });
});

describe('a flipped track', () => {
  const pavings = fc
    .uniqueArray(fc.tuple(fc.integer({ min: 0, max: 19 }), fc.constantFrom(...PAVINGS)), { selector: ([step]) => step })
    .map((changes) => tidyPaving(changes.sort(([a], [b]) => a - b).map(([step, paving]) => [step / 20, paving])));

  test('has the same paving in the same places, and flips back to the same id and name', async () => {
    await fc.assert(
      fc.property(pavings, fc.constantFrom(...FLIPS), (paving, flip) => {
        const data = paved(paving);
        const flipped = flipTrack(data, flip);
        const [before, after] = [data, flipped].map((each) => buildTrack(each));
        for (let step = 0.5; step < 20; step++) {
          const atM = (step * before.lengthM) / 20;
          expect(pavingAt(after, flip === 'reverse' ? -atM : atM)).toBe(pavingAt(before, atM));
        }
        expect(Math.sign(after.corners[0].turnRad)).toBe(-1);
        expect(trackId(flipped)).not.toBe(trackId(data));
        expect(flipTrack(flipped, flip)).toEqual(data);
        expect(read({ style: null, paving: null, ...flipped })).toEqual(flipped);
      }),
      { numRuns: 12 },
    );
  });

  test('says so in a name of any length', () => {
    const both = FLIPS.toReversed().reduce(flipTrack, { ...MIXED, name: 'x'.repeat(60) });
    expect(both.name).toBe(`${'x'.repeat(41)} (reverse) (mirror)`);
  });

  test('moves its start only if the grid would be in a corner, and the paving stays where it lay', () => {
    const data = startingAt(MIXED, 3);
    expect(validateTrack(buildTrack(data)).valid).toBe(true);
    const flipped = buildTrack(flipTrack(data, 'reverse'));
    expect(flipped.data.points[0]).not.toEqual(data.points[0]);
    expect(gridTurnDegrees(flipped, 0)).toBeLessThan(30);
    const snowOf = (track: Track) => looseStretches(track).find(({ paving }) => paving === 'snow')!;
    const original = buildTrack(MIXED);
    expect(distance(poseAt(flipped, snowOf(flipped).toM), poseAt(original, snowOf(original).fromM))).toBeLessThan(3);
  });
});
