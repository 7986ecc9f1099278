import { expect, test } from '@jest/globals';
import { influence, moved, widened, withPointAt } from '../../../../../../client/src/screens/pages/studio/edits.ts';
import { trimmed, withStep } from '../../../../../../client/src/screens/pages/studio/history.ts';
import { optionsOf, reviveParameters } from '../../../../../../client/src/screens/pages/studio/parameters.ts';
import { generateOptions } from '../../../../../../shared/src/generator/options.ts';
import { buildTrack } from '../../../../../../shared/src/track/build-track.ts';
import { reversed } from '../../../../../../shared/src/track/flips.ts';
import { poseAt } from '../../../../../../shared/src/track/locate.ts';
import { quantisePoints, type ControlPoint } from '../../../../../../shared/src/track/track-data.ts';
import { circleData } from '../../../../../support/tracks.ts';

const circle = { ...circleData(), points: quantisePoints(circleData().points) };

test('a move eases off both ways round the start line, and leaves far points exactly as they were', () => {
  const after = moved(circle.points, influence(circle.points, 0, 50), { x: 10, y: 0 });
  const shiftsM = after.map(([x], i) => x - circle.points[i][0]);
  expect(shiftsM[0]).toBe(10);
  expect(shiftsM[1]).toBeLessThan(10);
  expect(shiftsM[3]).toBeGreaterThan(0);
  expect(shiftsM.at(-2)).toBeCloseTo(shiftsM[2], 2);
  expect(after.slice(4, -3)).toEqual(circle.points.slice(4, -3));
});

test('with no reach one point changes alone, and its width stays within what a file may hold', () => {
  const shares = influence(circle.points, 5, 0);
  expect(widened(circle.points, shares, 4).map(([, , rightM]) => rightM)).toEqual(Array(48).fill(7).with(5, 9));
  expect(widened(circle.points, shares, 500)[5].slice(2)).toEqual([30, 30]);
});

test('an added point lies on the road, even on the closing stretch', () => {
  const points = withPointAt(circle, 47.5);
  expect(points.slice(0, 48)).toEqual(circle.points);
  expect(Math.hypot(points[48][0], points[48][1])).toBeCloseTo(100, 1);
});

test('a reversed track has the same start and the same edges', () => {
  const lopsided = circle.points.map(([x, y]): ControlPoint => [x, y, 4, 9]);
  const [forward, backward] = [lopsided, reversed({ ...circle, points: lopsided }).points].map((points) =>
    buildTrack({ ...circle, points }),
  );
  expect(poseAt(backward, 0).heading).toBeCloseTo(-poseAt(forward, 0).heading);
  expect(poseAt(backward, 0, backward.left.edgeM[0]).x).toBeCloseTo(poseAt(forward, 0, -forward.right.edgeM[0]).x);
});

test('a new step drops what was undone, and an amendment replaces the step in hand', () => {
  const history = { steps: ['a', 'b', 'c'], at: 1 };
  expect(withStep(history, 'd')).toEqual({ steps: ['a', 'b', 'd'], at: 2 });
  expect(withStep(history, 'd', true)).toEqual({ steps: ['a', 'd'], at: 1 });
});

test('a trimmed history keeps the step in hand, however large', () => {
  const history = { steps: [5, 2, 3, 4, 1], at: 3 };
  expect(trimmed(history, Number, 10)).toEqual({ steps: [2, 3, 4, 1], at: 2 });
  expect(trimmed(history, Number, 1)).toEqual({ steps: [4], at: 0 });
});

test('a remembered form gives options that the generator takes, whatever was stored', () => {
  const radial = { mode: 'advanced', method: 'radial', length: 300, points: '12', stability: '2,5' };
  const forms = [undefined, 'text', { mode: 'expert', length: 'far' }, radial, { ...radial, mode: 'simple' }];
  const options = forms.map((form) => generateOptions.parse(optionsOf(reviveParameters(form))));
  expect(options[3]).toMatchObject({ method: 'radial', length: 300, points: 12, stability: 2.5 });
  expect(options[4]).toEqual({
    method: 'circuit',
    difficulty: 'medium',
    length: 1200,
    style: 'grand-prix',
    bridge: false,
  });
});
