import { expect, test } from '@jest/globals';
import { QUALITIES, QualityGovernor, type Quality } from '../../../../client/src/render/quality.ts';

/** Plays on a device for a time, and lists each quality that it goes through. */
function play(governor: QualityGovernor, seconds: number, frameMs: (quality: Quality, frame: number) => number) {
  const steps = [QUALITIES.indexOf(governor.quality)];
  for (let frame = 0, ms = 0; ms < 1000 * seconds; frame++) {
    const tookMs = frameMs(governor.quality, frame);
    governor.record(tookMs);
    ms += tookMs;
    if (QUALITIES[steps.at(-1)!] !== governor.quality) steps.push(QUALITIES.indexOf(governor.quality));
  }
  return steps;
}

const fillBound = (msAtResolutionOne: number) => (quality: Quality) =>
  Math.max(16.7, msAtResolutionOne * Math.min(2, quality.mostResolution) ** 2);

test('a fast device keeps the best quality through hitches and a hidden tab', () => {
  const frameMs = (_: Quality, frame: number) => (frame % 500 === 499 ? 20_000 : frame % 20 === 0 ? 120 : 16.7);
  expect(play(new QualityGovernor(), 200, frameMs)).toEqual([0]);
});

test('a slow device drops within seconds, and no further than it needs', () => {
  expect(play(new QualityGovernor(), 6, fillBound(12))).toEqual([0, 1, 2]);
});

test('a crawling device goes straight to the lowest quality and stays, even if that helps little', () => {
  expect(play(new QualityGovernor(), 60, () => 2000)).toEqual([0, 3]);
});

test('a screen held to 30 frames a second gets its sharpness back', () => {
  expect(play(new QualityGovernor(), 120, () => 33.3)).toEqual([0, 1, 2, 3, 0]);
});

test('quality returns when the device speeds up, and a device on the edge tries ever more rarely', () => {
  const governor = new QualityGovernor();
  play(governor, 6, fillBound(12));
  expect(play(governor, 60, () => 16.7)).toEqual([2, 1, 0]);
  expect(play(new QualityGovernor(), 600, fillBound(12)).length).toBeLessThan(16);
});

test('a device that is taken for slow stays at the lowest quality if it is, and soon has the best if it is not', () => {
  expect(play(new QualityGovernor(true), 60, () => 35)).toEqual([3]);
  expect(play(new QualityGovernor(true), 10, () => 16.7)).toEqual([3, 2, 1, 0]);
  expect(play(new QualityGovernor(true), 600, fillBound(12)).length).toBeLessThan(20);
});
