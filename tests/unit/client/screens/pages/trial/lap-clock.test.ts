import { expect, test } from '@jest/globals';
import { lapMoment } from '../../../../../../client/src/screens/pages/trial/lap-clock.ts';
import { createCar } from '../../../../../../shared/src/physics/car.ts';
import { oval } from '../../../../../support/tracks.ts';

const car = (distanceM: number) => ({ ...createCar(oval()), distanceM, vx: 50, vy: 0 });

test('there is no lap on the run-up', () => {
  expect(lapMoment({ splitsS: [], lapFault: 'run-up' }, car(850), 3, 900)).toBeUndefined();
});

test('the clock does not jump when the server confirms a crossing that the page has predicted', () => {
  const confirmed = lapMoment({ splitsS: [6, 12, 18], lapFault: '' }, car(10), 18.2, 900);
  expect(confirmed?.timeS).toBeCloseTo(0.2);
  for (const entrant of [
    { splitsS: [6, 12], lapFault: '' },
    { splitsS: [], lapFault: 'run-up' },
  ] as const) {
    const predicted = lapMoment({ ...entrant, splitsS: [...entrant.splitsS] }, car(10), 18.2, 900);
    expect(predicted).toEqual({ timeS: 0.2, progressM: confirmed?.progressM });
  }
});

test('a later lap is timed and measured from its own start', () => {
  expect(lapMoment({ splitsS: [6, 12, 18, 24, 30], lapFault: '' }, car(890), 35, 900)).toEqual({
    timeS: 17,
    progressM: 890,
  });
});
