import { expect, test } from '@jest/globals';
import { adviceAlong } from '../../../../../client/src/render/overlays/guide.ts';
import { sceneOn } from '../../../../support/frames.ts';
import { oval } from '../../../../support/tracks.ts';

const scene = sceneOn(oval());

test('the guide says go, lift and brake in turn, and brakes wherever the line does', () => {
  const { count, speedMs } = scene.line;
  const advice = adviceAlong(scene.line);
  expect(advice.filter((each, i) => each !== advice[i - 1]).slice(0, 3)).toEqual(['go', 'lift', 'brake']);
  const slowing = advice.filter((_, i) => speedMs[i] - speedMs[(i + 1) % count] > 1);
  expect(new Set(slowing)).toEqual(new Set(['brake']));
});
