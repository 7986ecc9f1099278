import { expect, test } from '@jest/globals';
import { worldOptionsSchema } from '../../../../shared/src/track/files/world-options-schema.ts';
import { cityOptions, paddockOptions } from '../../../../shared/src/track/world-options.ts';

test('the usual options are valid, and what is set is kept', () => {
  const options = { city: cityOptions({ city: { sizeM: 300, pattern: 'ring' } }), paddock: paddockOptions({}) };
  expect(worldOptionsSchema.parse(options)).toEqual(options);
  expect(options.city).toMatchObject({ sizeM: 300, pattern: 'ring', complexity: 0.5 });
});

test('a room size that is left out gives way to one that is set', () => {
  expect(paddockOptions({ paddock: { smallestM: 40 } })).toMatchObject({ smallestM: 40, largestM: 40 });
  expect(paddockOptions({ paddock: { largestM: 12 } })).toMatchObject({ smallestM: 12, largestM: 12 });
});

test.each([
  ['city.connectivity', { city: { connectivity: 2 } }],
  ['city.districts', { city: { districts: 2.5 } }],
  ['city.drawn', { city: { pattern: 'drawn' } }],
  [
    'city.drawn',
    {
      city: {
        drawn: [
          [
            [0, 0],
            [70_000, 0],
          ],
        ],
      },
    },
  ],
  ['city.drawn.0', { city: { drawn: [[[0, 0]]] } }],
  ['paddock.smallestM', { paddock: { smallestM: 40, largestM: 20 } }],
])('a bad %s is refused', (path, options) => {
  expect(worldOptionsSchema.safeParse(options).error!.issues[0].path.join('.')).toBe(path);
});
