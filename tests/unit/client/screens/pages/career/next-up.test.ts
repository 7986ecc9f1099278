import { expect, test } from '@jest/globals';
import { nextUp } from '../../../../../../client/src/screens/pages/career/next-up.ts';

const ended = (place: number) => ({ place, racesRun: 0 });

test.each([
  [{}, 'lesson'],
  [{ lesson: ended(2) }, 'first-gear'],
  [{ 'first-gear': ended(4) }, 'first-gear'],
  [{ 'first-gear': ended(3), club: ended(1) }, 'rush-hour'],
  [{ club: ended(1), funfair: { place: null, racesRun: 2 } }, 'funfair'],
  [{ 'first-gear': ended(1), crown: ended(1) }, 'funfair'],
])('after %j comes %s', (cups, id) => {
  expect(nextUp({ cups, patterns: [] })).toBe(id);
});
