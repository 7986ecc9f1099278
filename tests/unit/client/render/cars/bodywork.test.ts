import { expect, test } from '@jest/globals';
import * as fc from 'fast-check';
import { bodyworkOf } from '../../../../../client/src/render/cars/bodies/bodies.ts';
import { finishAt } from '../../../../../client/src/render/cars/bodies/bodywork.ts';
import { BUILTIN_CARS } from '../../../../../shared/src/cars/builtin-cars.ts';

test.each(BUILTIN_CARS)("the $body's normals lean outwards, the same on both sides", async (model) => {
  const body = bodyworkOf(model);
  await fc.assert(
    fc.property(
      fc.double({ min: -2.5, max: 2.5, noNaN: true }),
      fc.double({ min: 0, max: 1.2, noNaN: true }),
      (x, y) => {
        const [left, right] = [finishAt(body, x, y), finishAt(body, x, -y)];
        expect(left.y).toBeGreaterThanOrEqual(-1e-9);
        expect(left.y + right.y).toBeCloseTo(0);
        expect(Math.hypot(left.x, left.y)).toBeLessThan(1);
      },
    ),
  );
});
