import { expect, test } from '@jest/globals';
import * as fc from 'fast-check';
import { findMitres } from '../../../../../client/src/render/gpu/feather.ts';

test('a fringe is one wide along every edge, whichever way the polygon is wound', async () => {
  await fc.assert(
    fc.property(fc.integer({ min: 4, max: 12 }), fc.nat(628), fc.constantFrom(1, -1), (count, turn, winding) => {
      const angles = Float64Array.from({ length: count }, (_, i) => turn / 100 + (winding * 2 * Math.PI * i) / count);
      const mitres = new Float64Array(2 * count);
      findMitres(
        angles.map((angle) => 9 + 3 * Math.cos(angle)),
        angles.map((angle) => 3 * Math.sin(angle)),
        count,
        mitres,
      );
      angles.forEach((angle, i) => {
        for (const edge of [angle - Math.PI / count, angle + Math.PI / count]) {
          expect(mitres[2 * i] * Math.cos(edge) + mitres[2 * i + 1] * Math.sin(edge)).toBeCloseTo(1, 6);
        }
      });
    }),
  );
});

test('a sliver, or a face seen edge on, throws out no spike', async () => {
  const points = fc.array(fc.integer({ min: -2, max: 2 }), { minLength: 3, maxLength: 3 });
  await fc.assert(
    fc.property(points, points, (xs, ys) => {
      const mitres = new Float64Array(6);
      findMitres(
        Float64Array.from(xs, (x) => 50 * x),
        Float64Array.from(ys),
        3,
        mitres,
      );
      expect(Math.max(...mitres.map(Math.abs))).toBeLessThan(2);
    }),
  );
});
