import { expect, test } from '@jest/globals';
import * as fc from 'fast-check';
import { beside, lapLength, pointOnArc, roundOff } from '../../../../../shared/src/generator/circuit/skeleton.ts';
import { crowding } from '../../../../../shared/src/generator/circuit/crowding.ts';
import { radialPoints } from '../../../../../shared/src/generator/radial.ts';
import { randomStream } from '../../../../../shared/src/geometry/random.ts';
import { clamp, gapRound } from '../../../../../shared/src/geometry/scalar.ts';
import { distance, segmentCrossing } from '../../../../../shared/src/geometry/vector.ts';

test('a rounded square is four straights and a circle', () => {
  const square = [0, 1, 2, 3].map((i) => ({ x: i % 3 ? 200 : 0, y: i > 1 ? 200 : 0, radiusM: 30 }));
  expect(lapLength(roundOff(square))).toBeCloseTo(4 * 140 + 60 * Math.PI);
  expect(lapLength(roundOff(square.map((vertex) => ({ ...vertex, radiusM: 500 }))))).toBeCloseTo(200 * Math.PI);
});

test('the arcs and straights of any skeleton join up', async () => {
  await fc.assert(
    fc.property(fc.string(), fc.integer({ min: 4, max: 20 }), (seed, count) => {
      const random = randomStream(seed, 'test');
      const ring = radialPoints(random, count, 0.3);
      const bends = roundOff(ring.map(({ x, y }) => ({ x: 300 * x, y: 300 * y, radiusM: 10 + 200 * random() })));
      bends.forEach((bend, i) => {
        expect(distance(pointOnArc(bend, 1), bends[(i + 1) % count])).toBeCloseTo(bend.straightM, 4);
      });
    }),
  );
});

test('crowding finds every crossing of a polygon', async () => {
  await fc.assert(
    fc.property(fc.string(), fc.integer({ min: 4, max: 9 }), (seed, count) => {
      const random = randomStream(seed, 'test');
      const points = Array.from({ length: count }, () => ({ x: 1000 * random(), y: 1000 * random() }));
      const side = (i: number) => [points[i], points[(i + 1) % count]] as const;
      const crosses = points.some((_, i) =>
        points.some((_, j) => j > i + 1 && j - i < count - 1 && segmentCrossing(...side(i), ...side(j)) !== undefined),
      );
      const line = { x: points.map(({ x }) => x), y: points.map(({ y }) => y) };
      expect(crowding(line, 1e-6) > 0).toBe(crosses);
    }),
  );
});

test('crowding grows as two stretches close in', () => {
  const waisted = (gapM: number) => crowding({ x: [0, 600, 600, 300, 0], y: [0, 0, 200, gapM, 200] }, 40);
  expect([50, 30, 10].map(waisted)).toEqual([0, 0.25, 0.75]);
});

test('crowding skips no pinch that a trial of every side and point finds', async () => {
  await fc.assert(
    fc.property(fc.string(), fc.integer({ min: 4, max: 60 }), (seed, count) => {
      const ring = radialPoints(randomStream(seed, 'test'), count, 0.1).map(({ x, y }) => ({ x: 120 * x, y: 120 * y }));
      const sidesM = ring.map((point, i) => distance(point, ring[(i + 1) % count]));
      const alongM = (i: number) => sidesM.slice(0, i).reduce((sum, sideM) => sum + sideM, 0);
      const pinches = ring.flatMap((from, side) => {
        const to = ring[(side + 1) % count];
        return ring.map((point, i) => {
          if (point === from || point === to) return 0;
          const aheadM = ((point.x - from.x) * (to.x - from.x) + (point.y - from.y) * (to.y - from.y)) / sidesM[side];
          const nearestM = clamp(aheadM, 0, sidesM[side]);
          const wantedM = Math.min(40, gapRound(alongM(side) + nearestM, alongM(i), alongM(count)) / 2);
          return Math.max(0, 1 - distance(point, beside(from, to, nearestM, 0)) / wantedM);
        });
      });
      const line = { x: ring.map(({ x }) => x), y: ring.map(({ y }) => y) };
      expect(crowding(line, 40)).toBeCloseTo(
        pinches.reduce((sum, pinch) => sum + pinch),
        6,
      );
    }),
  );
});

test('crowding wants one crossing of a lap with a bridge, and lets the roads meet there', () => {
  const eight = { x: [-300, -10, 300, 300, -300], y: [-300, -10, 300, -300, 300] };
  const square = { x: [0, 600, 600, 0], y: [0, 0, 600, 600] };
  expect(crowding(eight, 40)).toBeGreaterThan(0);
  expect(crowding(eight, 40, { x: 0, y: 0 })).toBe(0);
  expect(crowding(square, 40, { x: 0, y: 0 })).toBeGreaterThan(0);
});
