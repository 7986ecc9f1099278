import { expect, test } from '@jest/globals';
import * as fc from 'fast-check';
import { finishAt } from '../../../../../client/src/render/cars/bodywork.ts';

test("the bodywork's normals lean outwards, the same on both sides", async () => {
  await fc.assert(
    fc.property(
      fc.double({ min: -2.5, max: 2.5, noNaN: true }),
      fc.double({ min: 0, max: 1.2, noNaN: true }),
      (x, y) => {
        const [left, right] = [finishAt(x, y), finishAt(x, -y)];
        expect(left.y).toBeGreaterThanOrEqual(-1e-9);
        expect(left.y + right.y).toBeCloseTo(0);
        expect(Math.hypot(left.x, left.y)).toBeLessThan(1);
      },
    ),
  );
});
