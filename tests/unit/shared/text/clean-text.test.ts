import { expect, test } from '@jest/globals';
import { cleanText } from '../../../../shared/src/text/clean-text.ts';

test('text in which nothing can be seen is empty', () => {
  const blanks = ['\u200d', ' \u200c\n', '\u3164\u3164', '\u2800', '\ufe0f\u202e'];
  expect(blanks.map(cleanText)).toEqual(blanks.map(() => ''));
});

test('joiners stay between letters and emoji, and controls go', () => {
  const names = ['می\u200cروم', '👩\u200d🚀', '<b>=1'];
  expect(names.map((name) => cleanText(` \u202e${name}\u0000\n`))).toEqual(names);
});
