import { expect, test } from '@jest/globals';
import * as fc from 'fast-check';
import { blur, toHalf } from '../../../../../client/src/render/gpu/pixels.ts';

test('a half float reads back within its precision, and a huge value stays finite', async () => {
  const readBack = (value: number) => new Float16Array(Uint16Array.of(toHalf(value)).buffer)[0];
  await fc.assert(
    fc.property(fc.double({ min: -60_000, max: 60_000, noNaN: true }), (value) => {
      expect(Math.abs(readBack(value) - value)).toBeLessThanOrEqual(Math.max(2 ** -14, Math.abs(value) / 2000));
    }),
  );
  expect(readBack(1e9)).toBe(65504);
});

test('a blur spreads a spike evenly and keeps its sum', () => {
  const values = new Float32Array(15 * 13);
  const centre = 6 * 15 + 7;
  values[centre] = 1;
  const blurred = blur(values, 15, 2);
  expect(blurred.reduce((sum, value) => sum + value)).toBeCloseTo(1, 5);
  for (const step of [-3, -45, 45]) expect(blurred[centre + step]).toBeCloseTo(blurred[centre + 3], 6);
  expect(blurred[centre + 3]).toBeGreaterThan(0);
});
