import { expect, test } from '@jest/globals';
import { botRoster } from '../../../../shared/src/bots/roster.ts';
import { SKILLS } from '../../../../shared/src/bots/skills.ts';

test('a seed gives the same bots whatever the count, and no name twice', () => {
  const field = botRoster('a', 12, 'mixed');
  expect(botRoster('a', 5, 'mixed')).toEqual(field.slice(0, 5));
  expect(new Set(field.map(({ name }) => name)).size).toBe(12);
  expect(botRoster('b', 12, 'mixed')).not.toEqual(field);
});

test('a mixed field of four has every skill, and a named skill keeps the names and temperaments', () => {
  const mixed = botRoster('a', 4, 'mixed');
  expect(new Set(mixed.map(({ skill }) => skill))).toEqual(new Set(SKILLS));
  expect(botRoster('a', 4, 'pro')).toEqual(mixed.map((bot) => ({ ...bot, skill: 'pro' })));
});
