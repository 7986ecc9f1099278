import { expect, test } from '@jest/globals';
import { Hunt } from '../../../../../../client/src/screens/features/roam/hunt.ts';
import { buildGrounds } from '../../../../../../shared/src/roam/grounds.ts';
import { makeRoamPlan } from '../../../../../../shared/src/roam/make-plan.ts';
import { BUILTIN_THEMES } from '../../../../../../shared/src/world/builtin-themes.ts';
import { generateWorld } from '../../../../../../shared/src/world/generate-world.ts';
import { oval } from '../../../../../support/tracks.ts';

function huntIn(count: number) {
  const track = oval();
  const plan = makeRoamPlan(
    track,
    generateWorld(track, BUILTIN_THEMES[0], 'hunt', { paddock: { count, largestM: 20 } }),
  );
  return new Hunt(buildGrounds(track, plan), plan.starts[0], 'hunt');
}

test('the shortest route finds every room, and nothing counts after the last', () => {
  const hunt = huntIn(6);
  expect(hunt.left.map((target) => target.letter)).toEqual(['A', 'B', 'C', 'D']);
  for (const point of [...hunt.shortest.points, { x: 9000, y: 0 }]) hunt.follow(point, 1);
  expect(hunt.left).toEqual([]);
  expect(hunt.driven.lengthM).toBeLessThanOrEqual(hunt.shortest.lengthM + 0.01);
  expect(hunt.driven.lengthM).toBeGreaterThan(hunt.shortest.lengthM - 6);
});

test('there is nothing to hunt from the only room', () => {
  expect(huntIn(1).targets).toEqual([]);
});
