import { expect, test } from '@jest/globals';
import * as fc from 'fast-check';
import { splitLayout } from '../../../../client/src/frame/split-layout.ts';

test.each([
  [2, 1920, 1080, 2, 1],
  [3, 1920, 1080, 3, 1],
  [4, 1920, 1080, 2, 2],
  [2, 768, 1024, 1, 2],
  [3, 1024, 768, 2, 2],
  [4, 3440, 1440, 4, 1],
])('%d players on %d×%d get %d columns and %d rows', (count, width, height, columns, rows) => {
  expect(splitLayout(count, { width, height })).toMatchObject({ columns, rows });
});

test('the panes are equal, and with the spare cell they cover the screen once', async () => {
  const side = fc.integer({ min: 1, max: 5000 });
  const share = fc.nat(999).map((n) => (n + 0.5) / 1000);
  await fc.assert(
    fc.property(fc.integer({ min: 1, max: 4 }), side, side, share, share, (count, width, height, x, y) => {
      const { panes, spare } = splitLayout(count, { width, height });
      expect(panes.map((pane) => [pane.width, pane.height])).toEqual(
        Array(count).fill([panes[0].width, panes[0].height]),
      );
      const over = panes
        .concat(spare ?? [])
        .filter((pane) => x > pane.left && x < pane.left + pane.width && y > pane.top && y < pane.top + pane.height);
      expect(over).toHaveLength(1);
    }),
  );
});
