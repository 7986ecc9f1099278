import { expect, test } from '@jest/globals';
import { distinctColour } from '../../../../../../client/src/screens/features/split/distinct-colour.ts';
import { COLOURS } from '../../../../../../shared/src/protocol/players.ts';

test.each(COLOURS)('three guests of a player in %s get no neighbouring hues', (own) => {
  const taken: string[] = [own];
  for (let guest = 0; guest < 3; guest++) taken.push(distinctColour(taken));
  const hues = taken.map((colour) => COLOURS.findIndex((each) => each === colour)).filter((place) => place < 10);
  expect(new Set(taken).size).toBe(4);
  expect(hues.filter((place) => hues.includes((place + 1) % 10))).toEqual([]);
});
