import { expect, test } from '@jest/globals';
import * as fc from 'fast-check';
import { buildTrack } from '../../../../../shared/src/track/build-track.ts';
import { readTrack, TrackFileError } from '../../../../../shared/src/track/files/read-track.ts';
import { trackToCsv, trackToJson } from '../../../../../shared/src/track/files/write-track.ts';
import { circleData } from '../../../../support/tracks.ts';

/** Multiplies the number of files tried. */
const EFFORT = Number(process.env.FUZZ_EFFORT ?? 1);
const SCRAPS = [...',;\t\n\r"#-.e09 []{}:\0\ufeff\u202e', '', '1e9', 'NaN', 'x', 'y,x\n', 'null', '"points":', '99'];

/** Either a one-line refusal, or a track that builds to finite numbers and reads back as itself. */
function outcomeOf(bytes: Uint8Array): 'read' | 'refused' {
  let data;
  try {
    data = readTrack(bytes);
  } catch (error) {
    expect(error).toBeInstanceOf(TrackFileError);
    expect((error as Error).message).toMatch(/^\P{C}{10,300}$/u);
    return 'refused';
  }
  const { x, y, smoothCurvature, speedMs, left, right } = buildTrack(data);
  const columns = [x, y, smoothCurvature, speedMs, left.barrierM, right.barrierM];
  expect(columns.every((column) => column.every(Number.isFinite))).toBe(true);
  expect(readTrack(Buffer.from(trackToJson(data)))).toEqual(data);
  return 'read';
}

async function fuzz(files: fc.Arbitrary<Uint8Array>, runs: number): Promise<string[]> {
  const outcomes = new Set<string>();
  await fc.assert(
    fc.property(files, (bytes) => void outcomes.add(outcomeOf(bytes))),
    { numRuns: runs * EFFORT },
  );
  return [...outcomes].sort();
}

test('random bytes are refused', async () => {
  expect(await fuzz(fc.uint8Array({ maxLength: 300, size: 'max' }), 100)).toEqual(['refused']);
});

test.each([
  ['CSV', trackToCsv(circleData(20, 4))],
  ['JSON', trackToJson(circleData(20, 4))],
])('damaged %s is read or refused', async (_, clean) => {
  const damage = fc.tuple(fc.nat(clean.length), fc.nat(12), fc.constantFrom(...SCRAPS));
  const files = fc
    .array(damage, { minLength: 1, maxLength: 3 })
    .map((harms) =>
      Buffer.from(harms.reduce((text, [at, cut, scrap]) => text.slice(0, at) + scrap + text.slice(at + cut), clean)),
    );
  expect(await fuzz(files, 100)).toEqual(['read', 'refused']);
});

test('scribbles, cusps and repeated points are read or refused', async () => {
  // A coarse grid makes points coincide and line up.
  const onGrid = fc.integer({ min: -2, max: 2 }).map((step) => 25 * step);
  const coordinate = fc.oneof({ arbitrary: onGrid, weight: 4 }, fc.double({ min: -80, max: 80, noNaN: true }));
  const side = fc.constantFrom(0, 7, 30);
  const files = fc
    .record({
      version: fc.constant(1),
      spline: fc.constantFrom('uniform', 'centripetal'),
      points: fc.array(fc.tuple(coordinate, coordinate, side, side), { maxLength: 7, size: 'max' }),
    })
    .map((track) => Buffer.from(JSON.stringify(track)));
  expect(await fuzz(files, 25)).toEqual(['read', 'refused']);
});

test('30 km of scribble in one field is refused before it is built', async () => {
  const points = Array.from({ length: 250 }, (_, i) => [60 * Math.cos(i * 2.4), 60 * Math.sin(i * 2.4)]);
  expect(() => readTrack(Buffer.from(JSON.stringify({ version: 1, points })))).toThrow(/same place again and again/);
});
