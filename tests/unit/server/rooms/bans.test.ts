import { expect, test } from '@jest/globals';
import { ADDRESS_BAN_MS, identify, isBanned, MOST_BANS, withBan, type Ban } from '../../../../server/src/rooms/bans.ts';

test('a token stays banned, and its address only for a while', () => {
  const bans = withBan([], identify({ token: 'a' }, 'home'), 0);
  expect(isBanned(bans, identify({}, 'home'), ADDRESS_BAN_MS - 1)).toBe(true);
  expect(isBanned(bans, identify({}, 'home'), ADDRESS_BAN_MS)).toBe(false);
  expect(isBanned(bans, identify({ token: 'a' }, 'away'), 100 * ADDRESS_BAN_MS)).toBe(true);
  expect(JSON.stringify(bans)).not.toContain('home');
});

test('a room keeps only its latest bans', () => {
  let bans: Ban[] = [];
  for (let i = 0; i <= MOST_BANS; i++) bans = withBan(bans, identify({ token: String(i) }));
  expect(bans).toHaveLength(MOST_BANS);
  expect(['0', '1'].map((token) => isBanned(bans, identify({ token })))).toEqual([false, true]);
});
