import { describe, expect, test } from '@jest/globals';
import * as fc from 'fast-check';
import { freeSide, overlaps, tagBox } from '../../../../../client/src/render/cars/tag-layout.ts';

describe('a name tag', () => {
  const size = { width: 80, height: 20 };
  const car = { x: 0, y: 0, width: 50, height: 24 };

  test('never takes a place that covers a car or another tag', async () => {
    const place = fc.integer({ min: -150, max: 150 });
    const box = fc.record({ x: place, y: place, width: fc.nat(90), height: fc.nat(40) });
    await fc.assert(
      fc.property(fc.array(box, { maxLength: 22 }), fc.constantFrom(undefined, 0, 1, 2, 3), (others, current) => {
        const side = freeSide(car, size, current, [car, ...others]);
        fc.pre(side !== undefined);
        expect([car, ...others].filter((other) => overlaps(other, tagBox(car, size, side)))).toEqual([]);
      }),
    );
  });

  test('sits above its car, but does not move back there until there is ample room', () => {
    expect(tagBox(car, size, freeSide(car, size, undefined, [car])!).y).toBeLessThan(0);
    const nearby = (y: number) => [car, { ...car, y }];
    expect([freeSide(car, size, 2, nearby(-58)), freeSide(car, size, 2, nearby(-90))]).toEqual([2, 0]);
  });
});
