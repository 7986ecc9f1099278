import { expect, test } from '@jest/globals';
import * as fc from 'fast-check';
import { GENERATED_TRACK, geometryFaults } from '../../../../shared/src/generator/geometry-checks.ts';
import { validateTrack } from '../../../../shared/src/generator/validate.ts';
import { buildTrack } from '../../../../shared/src/track/build-track.ts';
import { DEFAULT_SURFACES } from '../../../../shared/src/track/surfaces.ts';
import type { TrackData } from '../../../../shared/src/track/track-data.ts';
import { circleData, eightData, oval, ovalData, trackData } from '../../../support/tracks.ts';

const verdictOn = (data: TrackData) => validateTrack(buildTrack(data));
const codes = (data: TrackData) => [...new Set(verdictOn(data).reasons.map((reason) => reason.code))];
const curve = (at: (angle: number) => [number, number]) =>
  trackData(Array.from({ length: 200 }, (_, i) => at(0.5 + (i * Math.PI) / 100)));
/** Two lobes, with the centre lines this far apart at the waist between them. */
const peanut = (waistM: number) =>
  curve((angle) => [400 * Math.cos(angle), Math.sin(angle) * (waistM / 2 + 300 * Math.cos(angle) ** 2)]);

test('a sound track is valid, with a clean lap from each bot', () => {
  const lap = { timeS: expect.any(Number), offTrackS: 0 };
  expect(verdictOn(ovalData())).toEqual({
    valid: true,
    lengthM: expect.closeTo(600 + 80 * Math.PI, 0),
    reasons: [],
    laps: [
      { bot: 'waypoint', ...lap },
      { bot: 'sensor', ...lap },
    ],
  });
});

test('a crossing is a bridge, though not in a generated track', () => {
  expect(codes(eightData())).toEqual([]);
  expect(geometryFaults(buildTrack(eightData()), GENERATED_TRACK)).toMatchObject([{ code: 'crossing' }]);
});

test('a grazing crossing is a fault, at the crossing', () => {
  const [reason] = verdictOn(curve((angle) => [900 * Math.sin(angle), 60 * Math.sin(2 * angle)])).reasons;
  expect(reason.code).toBe('crossing');
  expect(Math.hypot(reason.x, reason.y)).toBeLessThan(2);
});

test('a hairpin tighter than half the road folds, and the bots are not sent out', () => {
  const { reasons, laps } = verdictOn(ovalData(300, 4, 14));
  const folds = reasons.filter((reason) => reason.code === 'fold');
  expect(folds.map(({ x }) => Math.round(x / 150))).toEqual([1, -1]);
  expect(laps).toEqual([]);
});

test('stretches may pass close by each other, but not touch', () => {
  expect(codes(peanut(17))).toEqual([]);
  const { reasons } = verdictOn(peanut(13));
  expect(reasons).toMatchObject([{ code: 'too_close' }]);
  expect(Math.abs(reasons[0].x)).toBeLessThan(5);
});

test('a grid in a hairpin, a narrow road and a tiny lap are each named', () => {
  const data = ovalData(300, 20);
  const afterHairpin = { ...data, points: [...data.points.slice(28), ...data.points.slice(0, 28)] };
  expect(codes(afterHairpin)).toEqual(['no_start_straight']);
  expect(codes(ovalData(300, 40, 4))).toEqual(['too_narrow']);
  expect(codes(circleData(20))).toEqual(['too_short']);
});

test('a road that no car can hold fails on the laps', () => {
  const glass = { ...DEFAULT_SURFACES, road: { ...DEFAULT_SURFACES.road, friction: 0.02, rollingResistance: 0 } };
  const { valid, reasons } = validateTrack(buildTrack(ovalData(300, 12, 6), glass));
  expect(valid).toBe(false);
  expect(reasons[0].message).toMatch(/waypoint bot/);
});

test('any oval with room inside its ends is valid', async () => {
  const size = [
    fc.integer({ min: 160, max: 500 }),
    fc.integer({ min: 11, max: 80 }),
    fc.integer({ min: 7, max: 18 }),
  ] as const;
  await fc.assert(
    fc.property(...size, (straightM, radiusM, widthM) => {
      expect(validateTrack(oval(straightM, radiusM, widthM)).reasons).toEqual([]);
    }),
    { numRuns: 12 },
  );
});
