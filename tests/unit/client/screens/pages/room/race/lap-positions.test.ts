import { expect, test } from '@jest/globals';
import { lapPositions } from '../../../../../../../client/src/screens/pages/room/race/lap-positions.ts';

const car = (slot: number, position: number, lapEndsS: number[]) => ({
  slot,
  position,
  splitsS: lapEndsS.flatMap((endS) => [endS - 20, endS - 10, endS]),
  finishS: lapEndsS[2],
});

test('each car has its place on the grid and after each lap, as far as it got, and ends where it is classified', () => {
  // The second car crosses the line first, but owes time for a cut.
  const entrants = [car(0, 1, [50, 102, 151]), car(1, 2, [51, 100, 150]), car(2, 3, [49])];
  expect(lapPositions(entrants, 3)).toEqual([
    [1, 2, 2, 1],
    [2, 3, 1, 2],
    [3, 1],
  ]);
});
