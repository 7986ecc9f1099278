import { expect, test } from '@jest/globals';
import { RecentCache } from '../../../../shared/src/environment/recent-cache.ts';

test('it drops what was used longest ago, to stay within its size', () => {
  const cache = new RecentCache<string>(4, (text) => text.length);
  const made: string[] = [];
  for (const key of ['aa', 'b', 'aa', 'cc', 'aa', 'b', 'cc', 'large', 'large']) {
    expect(cache.get(key, () => (made.push(key), key))).toBe(key);
  }
  expect(made).toEqual(['aa', 'b', 'cc', 'b', 'cc', 'large', 'large']);
});
