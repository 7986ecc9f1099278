import { expect, test } from '@jest/globals';
import { nearestInDirection } from '../../../../../../client/src/screens/blocks/navigation/nearest.ts';

const box = (left: number, top: number, width: number) => ({ left, top, right: left + width, bottom: top + 40 });

// A wide button over two narrow ones, and a list far off to the right.
const MENU = [box(0, 0, 400), box(0, 50, 195), box(205, 50, 195), box(900, 42, 100)];

test.each([
  [0, 'down', 1],
  [1, 'right', 2],
  [2, 'right', 3],
  [2, 'up', 0],
  [3, 'left', 2],
  [0, 'up', undefined],
  [1, 'left', undefined],
] as const)('from %i, %s leads to %s', (from, direction, to) => {
  expect(nearestInDirection(MENU[from], MENU, direction)).toBe(to);
});
