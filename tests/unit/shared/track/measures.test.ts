import { expect, test } from '@jest/globals';
import * as fc from 'fast-check';
import { buildTrack } from '../../../../shared/src/track/build-track.ts';
import { measureOutline, measureTrack } from '../../../../shared/src/track/measures.ts';
import { circleData, oval } from '../../../support/tracks.ts';

const one = expect.closeTo(1, 2);

test('a circle is the unit of roundness, sprawl and elongation', () => {
  const measures = measureTrack(buildTrack(circleData()));
  expect(measures).toMatchObject({ roundness: one, sprawl: one, elongation: one, foldShare: 0, straightShare: 0 });
});

test('an oval has its straights and corners', () => {
  const measures = measureTrack(oval(300, 40));
  expect(Math.abs(measures.longestStraightM - 300)).toBeLessThan(20);
  expect(Math.abs(measures.tightestRadiusM - 40)).toBeLessThan(4);
  expect(measures).toMatchObject({
    cornersPerKm: expect.closeTo(2.35, 1),
    axisRad: expect.closeTo(0),
    isClockwise: false,
  });
});

test('a horseshoe folds back along its inner side, however it is turned, scaled or mirrored', async () => {
  const xs = [0, 3, 3, 2, 2, 1, 1, 0];
  const ys = [0, 0, 3, 3, 1, 1, 3, 3];
  await fc.assert(
    fc.property(
      fc.integer({ min: 0, max: 360 }),
      fc.integer({ min: 1, max: 999 }),
      fc.constantFrom(1, -1),
      (rad, scale, hand) => {
        const outline = measureOutline(
          xs.map((x, i) => scale * (x * Math.cos(rad) - ys[i] * Math.sin(rad)) + 500),
          xs.map((x, i) => hand * scale * (x * Math.sin(rad) + ys[i] * Math.cos(rad))),
        );
        expect(outline.foldShare).toBeCloseTo(5 / 16);
        expect(outline.roundness).toBeCloseTo((4 * Math.PI * 7) / 16 ** 2);
        expect(outline.isClockwise).toBe(hand < 0);
      },
    ),
  );
});
