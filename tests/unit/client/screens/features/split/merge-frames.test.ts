import { expect, test } from '@jest/globals';
import type { Frame } from '../../../../../../client/src/frame/frame.ts';
import { mergeFrames } from '../../../../../../client/src/screens/features/split/merge-frames.ts';
import { frameOf, movingCar } from '../../../../../support/frames.ts';
import { oval } from '../../../../../support/tracks.ts';

const track = oval(500, 18);

/** A session's frame, in which every car is this far along. */
const seenBy = (ownSlot: number, atM: number): Frame => ({
  ...frameOf([0, 1, 2].map(() => movingCar(track, atM, 10))),
  ownSlot,
});
const places = ({ cars }: Frame) => cars.map(({ distanceM }) => Math.round(distanceM));

test('each driver’s car comes from their own prediction, and the rest from the first', () => {
  const [first, second] = [seenBy(1, 10), seenBy(2, 20)];
  expect(places(mergeFrames([first, second], first))).toEqual([10, 10, 20]);
  expect(places(first)).toEqual([10, 10, 10]);
});

test('a session that only watches, and so runs behind, is used only when nobody drives', () => {
  const [watching, driving] = [seenBy(0, 10), seenBy(2, 20)];
  expect(places(mergeFrames([driving], watching))).toEqual([20, 20, 20]);
  expect(places(mergeFrames([], watching))).toEqual([10, 10, 10]);
});

test('a session with no cars yet, or those of another race, adds nothing', () => {
  const current = seenBy(0, 10);
  const empty = { ...current, cars: [], ownSlot: undefined };
  const stale = { ...seenBy(1, 20), raceNumber: current.raceNumber - 1 };
  expect(places(mergeFrames([empty, current, stale], empty))).toEqual([10, 10, 10]);
});
