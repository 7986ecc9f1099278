import { expect, test } from '@jest/globals';
import { validateTrack } from '../../../../shared/src/generator/validate.ts';
import { buildTrack } from '../../../../shared/src/track/build-track.ts';
import { trackToJson } from '../../../../shared/src/track/files/write-track.ts';
import { startingAt } from '../../../../shared/src/track/flips.ts';
import { differences, imported } from '../../../support/map-files.ts';
import { circleData, ovalData, trackData } from '../../../support/tracks.ts';

const OVAL = ovalData(400, 40);
const changed = (change) => ({ ...OVAL, points: OVAL.points.map(change) });
const bump = (x) => Math.exp(-(((x - 100) / 70) ** 2));
const side = (from, to) =>
  Array.from({ length: 60 }, (_, i) => from.map((value, axis) => value + ((to[axis] - value) * i) / 60));
const CORNERS = [
  [0, 0],
  [200, 0],
  [200, 200],
  [-200, 200],
  [-200, 0],
];

test.each([
  ['too_close', 'narrowed', 0.5, changed(([x, y, ...sides]) => [x, y > 79 ? y - 67 * bump(x + 100) : y, ...sides])],
  ['too_close', 'parted', 5, changed(([x, y, ...sides]) => [x, y > 79 ? y - 77 * bump(x + 100) : y, ...sides])],
  [
    'too_narrow',
    'widened',
    0.5,
    changed(([x, y, rightM, leftM]) => (y > 79 && Math.abs(x) < 40 ? [x, y, 1, 1] : [x, y, rightM, leftM])),
  ],
  ['fold', 'eased', 6, trackData(CORNERS.flatMap((corner, i) => side(corner, CORNERS[(i + 1) % 5])))],
  ['no_start_straight', 'start_moved', 0.5, startingAt(OVAL, 27)],
])('a lap that is %s is %s, and moves under %f m', (fault, mend, mostM, data) => {
  const given = buildTrack(data);
  expect(validateTrack(given).reasons.map(({ code }) => code)).toContain(fault);
  const { track, verdict, mends, before } = imported(trackToJson(data));
  expect([verdict.valid, validateTrack(buildTrack(track)).valid]).toEqual([true, true]);
  expect(mends.map(({ code }) => code)).toContain(mend);
  expect(buildTrack(before).lengthM).toBeCloseTo(given.lengthM, 1);
  const { lengthShare, worstM, meanM, isSameWay } = differences(track, given);
  expect([lengthShare < 0.03, worstM < mostM + 0.5, meanM < 0.7, isSameWay]).toEqual([true, true, true, true]);
});

test('a mend says where it is, and leaves the rest of the road alone', () => {
  const { track, mends } = imported(
    trackToJson(changed(([x, y, ...sides]) => [x, y > 79 ? y - 67 * bump(x + 100) : y, ...sides])),
  );
  for (const { x, y } of mends) expect(Math.hypot(x, y - 6)).toBeLessThan(25);
  for (const [x, , rightM, leftM] of track.points) if (Math.abs(x) > 80) expect([rightM, leftM]).toEqual([7, 7]);
});

test('a lap that cannot be mended comes back as it was, with the reason', () => {
  const { track, before, verdict, mends } = imported(trackToJson(circleData(38)));
  expect([track, mends, verdict.valid, verdict.reasons[0].code]).toEqual([before, [], false, 'no_start_straight']);
});
