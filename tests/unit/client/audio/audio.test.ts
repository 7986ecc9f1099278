import { describe, expect, test } from '@jest/globals';
import { CueDetector } from '../../../../client/src/audio/cues.ts';
import { createGearbox, runGearbox } from '../../../../client/src/audio/gearbox.ts';
import { placing } from '../../../../client/src/audio/rivals.ts';
import { DEFAULT_CAR } from '../../../../shared/src/cars/builtin-cars.ts';
import { frameOf, movingCar } from '../../../support/frames.ts';
import { oval } from '../../../support/tracks.ts';

const track = oval();

describe('the gearbox', () => {
  test('climbs through six gears, dropping the revs at each change', () => {
    const box = createGearbox();
    const states = Array.from({ length: 600 }, (_, i) => {
      runGearbox(box, DEFAULT_CAR, i / 10, 1, 1 / 60);
      return { ...box };
    });
    const changes = [...states.keys()].filter((i) => i > 0 && states[i].gear !== states[i - 1].gear);
    expect(changes.map((i) => states[i].gear)).toEqual([1, 2, 3, 4, 5]);
    for (const i of changes) expect(states[i + 8].revs).toBeLessThan(0.9 * states[i - 1].revs);
  });

  test('does not hunt at any steady speed', () => {
    for (let speedMs = 1; speedMs < 70; speedMs += 0.5) {
      const box = createGearbox();
      const gears = [0.5, -0.5, 0.5, -0.5].map((wobbleMs) => {
        runGearbox(box, DEFAULT_CAR, speedMs + wobbleMs, 1, 0.1);
        return box.gear;
      });
      expect(new Set(gears).size).toBe(1);
    }
  });
});

test('a rival is heard on its side of the screen, fainter far off, and higher as it closes', () => {
  const listener = movingCar(track, 50, 30);
  const ahead = (aheadM: number, speedMs: number, upHeading = Math.PI / 2) =>
    placing(movingCar(track, 50 + aheadM, speedMs), listener, upHeading);
  expect(ahead(10, 30).pan).toBeGreaterThan(0.3);
  expect(ahead(-10, 30).pan).toBeLessThan(-0.3);
  expect(ahead(10, 30, 0).pan).toBeCloseTo(0);
  expect(ahead(40, 30).gain).toBeLessThan(ahead(10, 30).gain / 2);
  expect(ahead(10, 0).pitch).toBeGreaterThan(1.05);
});

describe('cues', () => {
  function heard(moments: [raceTimeS: number, distanceM: number, ghost?: boolean, speedMs?: number][]) {
    const detector = new CueDetector();
    return moments.flatMap(([raceTimeS, distanceM, ghost = false, speedMs = 30]) => {
      const car = Object.assign(movingCar(track, distanceM, speedMs), { ghost });
      return detector.detect({ ...frameOf([car]), raceTimeS }, 0) ?? [];
    });
  }
  const onGrid = (...timesS: number[]) => heard(timesS.map((timeS) => [timeS, -6]));
  const firstLap: [number, number][] = [
    [-0.5, -6],
    [1.5, 1],
    ...[1, 2, 3, 4, 5, 6, 7, 8, 9].map((i): [number, number] => [2 + i, i * 90]),
    [29.9, -1],
    [30, 1],
  ];

  test('three lights and go sound once each, even if the clock steps back', () => {
    expect(onGrid(-Infinity, -4, -3.1, -3, -2.5, -1.99, -2.02, -1.9, -1, -0.1, 0.01, 1)).toEqual([
      'light',
      'light',
      'light',
      'go',
    ]);
  });

  test('a late joiner hears no late beep', () => {
    expect(onGrid(-1.4, 0.8, 5)).toEqual([]);
  });

  test('a lap chimes, but leaving the grid or rocking on the line does not', () => {
    expect(heard([...firstLap, [31, -1], [32, 1]])).toEqual(['lap']);
  });

  test('the finish has a tune, and a reset by the line has none', () => {
    expect(heard([...firstLap, [30.2, 7, true]])).toEqual(['lap', 'finish']);
    expect(heard([...firstLap, [30.2, 7, true, 0]])).toEqual(['lap']);
  });
});
