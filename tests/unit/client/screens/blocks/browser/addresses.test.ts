import { expect, test } from '@jest/globals';
import { ghostChoiceIn, trialAddress } from '../../../../../../client/src/screens/blocks/browser/addresses.ts';

test.each([{ ghost: 'best' }, { ghost: 'none' }, { ghost: '0123456789abcdef0123', physics: 2 }])(
  'an address keeps %j',
  (choice) => {
    const { searchParams } = new URL(trialAddress('t1', 'kart', choice), 'http://localhost');
    expect(ghostChoiceIn(Object.fromEntries(searchParams))).toEqual(choice);
  },
);

test('a mangled address falls back to the usual ghost', () => {
  expect(ghostChoiceIn({ ghost: '../likes' })).toEqual({ ghost: 'best' });
  expect(ghostChoiceIn({ ghost: 'abc', physics: '-1' })).toEqual({ ghost: 'abc' });
});
