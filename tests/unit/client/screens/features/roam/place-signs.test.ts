import { expect, test } from '@jest/globals';
import * as fc from 'fast-check';
import { placeSigns } from '../../../../../../client/src/screens/features/roam/place-signs.ts';
import { distance } from '../../../../../../shared/src/geometry/vector.ts';

const PHONE = { width: 390, height: 844 };

test('a sign in sight stays on its spot, and a lone far one keeps its direction', () => {
  const spots = [
    { x: -20, y: 30 },
    { x: 2000, y: 0 },
  ];
  expect(placeSigns(spots, PHONE, 65)).toEqual([
    { x: -20, y: 30, isFar: false },
    { x: expect.closeTo(156), y: 0, isFar: true },
  ]);
});

test('far signs that point much the same way stand apart, on the screen and on their own side of it', async () => {
  const turns = fc.array(fc.integer({ min: -20, max: 20 }), { minLength: 2, maxLength: 5 });
  await fc.assert(
    fc.property(fc.integer({ min: 0, max: 359 }), turns, (degrees, offsets) => {
      const spots = offsets
        .map((offset) => ((degrees + offset) * Math.PI) / 180)
        .map((angleRad) => ({ x: 3000 * Math.cos(angleRad), y: 3000 * Math.sin(angleRad) }));
      const signs = placeSigns(spots, PHONE, 65);
      signs.forEach((sign, i) => {
        expect(Math.abs(sign.x)).toBeLessThan(157);
        expect(Math.abs(sign.y)).toBeLessThan(220);
        expect(sign.x * spots[i].x + sign.y * spots[i].y).toBeGreaterThan(0);
        for (const other of signs.slice(i + 1)) expect(distance(sign, other)).toBeGreaterThan(58);
      });
    }),
    { numRuns: 300 },
  );
});
