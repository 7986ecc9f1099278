import { expect, test } from '@jest/globals';
import { gapToMedal, judgeLap } from '../../../../../../client/src/screens/pages/trial/verdict.ts';

const medals = { platinumS: 37.5, goldS: 40, silverS: 43, bronzeS: 47 };

test.each([
  ['a slower lap', 45, 44, 39, '0:45.000', '+1.000 to your best', undefined],
  ['an equal lap', 44, 44, 39, '0:44.000', '+0.000 to your best', undefined],
  ['a best within the same medal', 44, 45, 39, 'Personal best', '0:44.000 · −1.000', undefined],
  ['a better medal', 43, 45, 39, 'Silver medal', '0:43.000 · −2.000 · Personal best', 'silver'],
  ['the best medal', 37.5, 39.5, 37, 'Platinum medal', '0:37.500 · −2.000 · Personal best', 'platinum'],
  ['a record', 38, 39.5, 39, 'Track record', '0:38.000 · −1.500', undefined],
  ['a first lap on an empty leaderboard', 46, null, null, 'Bronze medal', '0:46.000 · Track record', 'bronze'],
  ['a slow first lap', 50, null, 39, 'Personal best', '0:50.000', undefined],
  ['a lap while the leaderboard is unknown', 50, undefined, undefined, '0:50.000', 'A clean lap', undefined],
])('%s', (_, timeS, bestS, recordS, title, detail, medal) => {
  const verdict = judgeLap(timeS, '', { bestS, recordS, medals });
  expect([verdict.title, verdict.detail, verdict.medal]).toEqual([title, detail, medal]);
});

test('a lap with a fault wins nothing, however fast, and says why', () => {
  expect(judgeLap(30, 'cut', { bestS: null, recordS: null, medals })).toEqual({
    kind: 'void',
    title: 'Lap not counted',
    detail: '0:30.000 · you cut the track',
  });
});

test.each([
  [50.7, undefined, '3.70 s to bronze'],
  [47, undefined, '4.00 s to silver'],
  [50, 42, '10.00 s to gold'],
  [40.001, 41, '0.01 s to gold'],
  [45, 39, '7.50 s to platinum'],
  [45, 37, undefined],
])('a lap of %d s after a best of %s s is told of the next medal to win', (timeS, bestS, gap) => {
  expect(gapToMedal(timeS, bestS, medals)).toBe(gap);
});
