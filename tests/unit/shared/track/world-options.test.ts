import { expect, test } from '@jest/globals';
import { readWorldOptions } from '../../../../shared/src/track/files/read-world-options.ts';
import { cityOptions, paddockOptions } from '../../../../shared/src/track/world-options.ts';

const read = (options: unknown) =>
  readWorldOptions(options, (path) => {
    throw new Error(`<${path}>`);
  });

test('the usual options are valid, and what is set is kept', () => {
  const options = { city: cityOptions({ city: { sizeM: 300, pattern: 'ring' } }), paddock: paddockOptions({}) };
  expect(read(options)).toEqual(options);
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
  ['city.drawn', { city: { drawn: [[[0, 0]]] } }],
  ['city', { city: { constructor: 1 } }],
  ['paddock', { paddock: [] }],
  ['seed', { seed: '' }],
  ['paddock.smallestM', { paddock: { smallestM: 40, largestM: 20 } }],
])('a bad %s is refused', (path, options) => {
  expect(() => read(options)).toThrow(`<${path}>`);
});
