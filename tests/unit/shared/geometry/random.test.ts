import { expect, test } from '@jest/globals';
import * as fc from 'fast-check';
import { randomStream, sample } from '../../../../shared/src/geometry/random.ts';

test('seeds in any script give streams of their own', () => {
  // All but the last have the same low byte.
  const seeds = ['0', '\u0430', '\u6730', '\u{1f430}', 'é'];
  expect(new Set(seeds.map((seed) => randomStream(seed, 'shape')())).size).toBe(seeds.length);
});

test('a sample repeats nothing, and is the start of any larger one', async () => {
  await fc.assert(
    fc.property(fc.uniqueArray(fc.integer()), fc.nat(12), fc.string(), (items, count, seed) => {
      const draw = (size: number) => sample(items, size, randomStream(seed, 'sample'));
      expect(draw(Infinity).toSorted()).toEqual(items.toSorted());
      expect(draw(count)).toEqual(draw(Infinity).slice(0, count));
    }),
  );
});
