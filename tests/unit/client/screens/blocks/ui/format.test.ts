import { expect, test } from '@jest/globals';
import * as fc from 'fast-check';
import { formatGap, formatTime, ordinal } from '../../../../../../client/src/screens/blocks/ui/format.ts';

test.each([
  [0, 3, '0:00.000'],
  [83.4564, 3, '1:23.456'],
  [59.9996, 3, '1:00.000'],
  [9.94, 1, '0:09.9'],
  [65, 0, '1:05'],
  [-0.02, 1, '0:00.0'],
  [3725.5, 3, '62:05.500'],
])('%f s to %i places is %s', (seconds, decimals, text) => {
  expect(formatTime(seconds, decimals)).toBe(text);
});

test('a time reads back to within half its last place', async () => {
  await fc.assert(
    fc.property(fc.double({ min: 0, max: 7200, noNaN: true }), (seconds) => {
      const [, minutes, rest] = /^(\d+):([0-5]\d\.\d{3})$/.exec(formatTime(seconds))!;
      expect(Math.abs(60 * Number(minutes) + Number(rest) - seconds)).toBeLessThanOrEqual(0.0005001);
    }),
  );
});

test.each([
  [1.2344, '+1.234'],
  [-0.5, '−0.500'],
  [-0.0002, '+0.000'],
  [59.9999, '+1:00.000'],
  [-62, '−1:02.000'],
])('a gap of %f s is %s', (seconds, text) => {
  expect(formatGap(seconds)).toBe(text);
});

test('every place on the grid has its ordinal', () => {
  expect([1, 2, 3, 4, 11, 12].map(ordinal)).toEqual(['1st', '2nd', '3rd', '4th', '11th', '12th']);
});
