import { expect, test } from '@jest/globals';
import type { EntrantView } from '../../../../../../../client/src/net/room-view.ts';
import { rivalryLine } from '../../../../../../../client/src/screens/pages/room/race/rivalry.ts';

/** In finishing order. Dee is nobody's rival. */
function line(finishesS: Record<string, number | undefined>) {
  const entrants = Object.entries(finishesS).map(([name, finishS], slot) => {
    return { name, finishS, slot, position: slot + 1, isRival: name !== 'You' && name !== 'Dee' } as EntrantView;
  });
  return rivalryLine({ entrants, ownSlot: entrants.find(({ name }) => name === 'You')?.slot }).replaceAll(
    '\u00a0',
    ' ',
  );
}

test.each([
  [{ Ada: 100, You: 101.26, Dee: 101.3, Ben: 101.5 }, 'Ada beat you by 1.3 s. You beat Ben by 0.24 s.'],
  [{ You: 100, Ada: 100.001, Ben: undefined }, 'You beat Ada by 0.01 s. You beat Ben.'],
  [{ Ada: 100, You: undefined, Ben: undefined }, 'Ada beat you.'],
  [{ You: 100, Dee: 101 }, ''],
  [{ Ada: 100 }, ''],
])('%j', (finishesS, expected) => expect(line(finishesS)).toBe(expected));
