import { expect, test } from '@jest/globals';
import * as fc from 'fast-check';
import { limitRise, runsOf, smoothLoop } from '../../../../shared/src/geometry/loop.ts';
import { wrap } from '../../../../shared/src/geometry/scalar.ts';

const loops = fc.array(fc.integer({ min: 0, max: 100 }), { minLength: 1, maxLength: 40 });
const sum = (values: Iterable<number>) => [...values].reduce((a, b) => a + b);

test('smoothing keeps the total', async () => {
  await fc.assert(
    fc.property(loops, fc.nat(30), (values, reach) => {
      expect(sum(smoothLoop(Float64Array.from(values), reach))).toBeCloseTo(sum(values), 6);
    }),
  );
});

test('a limited rise is the highest loop under the values that keeps to it', async () => {
  await fc.assert(
    fc.property(loops, (values) => {
      const limited = Float64Array.from(values);
      limitRise(limited, 2);
      const apart = (i: number, j: number) => Math.min(Math.abs(i - j), values.length - Math.abs(i - j));
      expect([...limited]).toEqual(values.map((_, i) => Math.min(...values.map((v, j) => v + 2 * apart(i, j)))));
    }),
  );
});

test('a run may pass the end of the loop, or fill it', () => {
  expect(runsOf([1, 0, -1, -1, 1])).toEqual([
    { start: 2, length: 2, label: -1 },
    { start: 4, length: 2, label: 1 },
  ]);
  expect(runsOf([1, 1, 1])).toEqual([{ start: 0, length: 3, label: 1 }]);
});

test('wrapping stays below the period, even for the smallest negative numbers', () => {
  expect(wrap(-1e-20, 10)).toBe(0);
  expect(wrap(-3, 10)).toBe(7);
});
