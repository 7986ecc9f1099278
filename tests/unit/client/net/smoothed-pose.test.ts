import { expect, test } from '@jest/globals';
import { SmoothedPose } from '../../../../client/src/net/smoothed-pose.ts';

function movingEast() {
  const pose = new SmoothedPose();
  pose.jumpTo({ x: 10, y: 0, heading: 0 });
  pose.stepTo({ x: 11, y: 0, heading: 0 });
  return pose;
}

test('a car is drawn between its last two ticks', () => {
  expect(movingEast().read('x', 0.25)).toBe(10.25);
});

test('a correction does not move the picture, and has faded in after a third of a second', () => {
  const pose = movingEast();
  pose.correctTo({ x: 11, y: 2, heading: 0 });
  expect([pose.read('x', 0.5), pose.read('y', 0.5)]).toEqual([10.5, 0]);
  pose.fade(333);
  expect(pose.read('y', 0.5)).toBeCloseTo(2, 1);
});

test('a car that is stopped between two ticks stays there, though the room has it further back', () => {
  const pose = movingEast();
  pose.stopAt(0.25);
  pose.correctTo({ x: 8, y: 0, heading: 0 });
  expect([pose.read('x', 0), pose.read('x', 0.9)]).toEqual([10.25, 10.25]);
});

test('a reset is shown as a jump', () => {
  const pose = movingEast();
  pose.correctTo({ x: 11, y: 20, heading: 1 });
  expect([pose.read('y', 0), pose.read('heading', 0)]).toEqual([20, 1]);
});
