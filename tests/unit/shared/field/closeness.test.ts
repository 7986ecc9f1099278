// The first few tracks of tests/bench/closeness.bench.ts.
import { describe, expect, test } from '@jest/globals';
import { speedOf } from '../../../../shared/src/physics/car.ts';
import { percentile } from '../../../bench/report.ts';
import { generatedTrack } from '../../../support/bot-races.ts';
import { career, contest, DRIVERS, retimed, showcase } from '../../../support/closeness.ts';

const linedTracks = Array.from({ length: 7 }, (_, i) => generatedTrack(i));
const median = (values: number[]) => percentile(values, 0.5);

describe.each(['keyboard newcomer', 'club, polite'] as const)('the %s', (name) => {
  const all = career(linedTracks, DRIVERS[name], name);
  const races = all.slice(2);

  test('has company and changes places, and neither runs away nor always loses', () => {
    expect(median(races.map(({ nearShare }) => nearShare))).toBeGreaterThanOrEqual(0.7);
    expect(median(races.map(({ placeChanges }) => placeChanges))).toBeGreaterThanOrEqual(3);
    expect(races.some(({ position }) => position <= 3)).toBe(true);
    expect(races.some(({ position }) => position > 1)).toBe(true);
  });

  test('is within seconds of the best bot from the very first race, in a field whose grid is not its result', () => {
    for (const { race, slot } of all) {
      const timesS = race.entrants.map(({ finishS }) => finishS!);
      expect(Math.abs(timesS[slot] - Math.min(...timesS.toSpliced(slot, 1)))).toBeLessThan(10);
      expect(Math.max(...timesS) - Math.min(...timesS)).toBeLessThan(25);
      expect(timesS).not.toEqual(timesS.toSorted((a, b) => a - b));
    }
  });

  test('wins by driving 3% faster, and not when 3% slower', () => {
    const positionsAt = (factor: number) =>
      [4, 5, 6].map(
        (i) =>
          contest(
            linedTracks[i],
            retimed(DRIVERS[name], factor)(linedTracks[i], 1, ''),
            all[i - 1].pace,
            `${name}-${i}`,
          ).position,
      );
    expect(median(positionsAt(0.97))).toBe(1);
    expect(positionsAt(1.03)).not.toContain(1);
  });
});

test('the showcase changes its lead, and finishes close', () => {
  const shows = linedTracks.map((lined, i) => showcase(lined, `showcase-${i}`));
  expect(median(shows.map(({ leadChanges }) => leadChanges))).toBeGreaterThanOrEqual(2);
  expect(Math.max(...shows.map(({ spreadS }) => spreadS))).toBeLessThan(15);
});

test.each([
  [0, 25],
  [40, 60],
])('a first race stays close for a newcomer who stands still from %d s to %d s', (fromS, toS) => {
  for (const lined of linedTracks.slice(0, 2)) {
    const newcomer = DRIVERS['keyboard newcomer'](lined, 1);
    let ticks = 0;
    const drive: typeof newcomer.drive = (car, surroundings) => {
      const controls = newcomer.drive(car, surroundings);
      const timeS = ticks++ / 60;
      return timeS >= fromS && timeS < toS ? { ...controls, throttle: 0, brake: Number(speedOf(car) > 3) } : controls;
    };
    const { race, slot } = contest(lined, { drive }, undefined, 'late');
    const timesS = race.entrants.map(({ finishS }) => finishS!);
    expect(Math.abs(timesS[slot] - Math.min(...timesS.toSpliced(slot, 1)))).toBeLessThan(10);
  }
});
