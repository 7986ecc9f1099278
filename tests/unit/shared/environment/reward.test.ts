import { expect, test } from '@jest/globals';
import * as fc from 'fast-check';
import { createEnvironment } from '../../../../shared/src/environment/environment.ts';
import { createProgress, earnedM } from '../../../../shared/src/environment/progress.ts';
import { createRace, stepRace } from '../../../../shared/src/race/race.ts';
import { oval, ovalData } from '../../../support/tracks.ts';
import { follow, runEpisode, totalReward } from './drive.ts';

const env = createEnvironment({ tracks: ovalData(150, 30) });

test('driving to and fro over the line pays for each metre once', () => {
  let isForward = true;
  const steps = runEpisode(env, 0, (_, { progressM }) => {
    isForward = isForward ? progressM < 1 : progressM < -1;
    return isForward ? [0, 0.5, 0] : [0, 0, 1];
  });
  const places = steps.map(({ info }) => info.progressM);
  expect(places.filter((placeM, i) => placeM * places[i - 1] < 0).length).toBeGreaterThan(2);
  expect(totalReward(steps)).toBeCloseTo(6 + Math.max(...places), 1);
  expect(steps.at(-1)!.truncated).toBe(true);
});

test('driving backwards pays nothing', () => {
  const steps = runEpisode(env, 0, () => [0, 0, 1]);
  expect(steps.at(-1)!.info.progressM).toBeLessThan(-20);
  expect(totalReward(steps)).toBe(0);
});

test('a stretch that is cut is never paid for', () => {
  const cutting = runEpisode(env, 0, (observation, { progressM }) => {
    const [steer, ...pedals] = follow(observation);
    return [steer + (progressM > 50 && progressM < 170 ? 2.1 : 0), ...pedals];
  });
  const offRoad = cutting.filter(({ info }, i) => info.offRoad && cutting[i - 1].info.offRoad);
  expect(offRoad.length).toBeGreaterThan(20);
  expect(totalReward(offRoad)).toBe(0);
  expect(cutting.at(-1)!.terminated).toBe(true);
  expect(totalReward(cutting)).toBeLessThan(totalReward(runEpisode(env, 0)) - 20);
});

test('a car that is put back on the road is not paid again for the same stretch', () => {
  const race = createRace(oval(), 1, 1);
  const [entrant] = race.entrants;
  const progress = createProgress(entrant);
  Object.assign(entrant.car.controls, { throttle: 1, reset: true });
  let [totalM, furthestM] = [0, -Infinity];
  while (entrant.resets < 4) {
    stepRace(race);
    totalM += earnedM(progress, entrant, race);
    furthestM = Math.max(furthestM, entrant.progressM);
  }
  expect(entrant.progressM).toBeLessThan(furthestM - 5);
  expect(totalM).toBeCloseTo(6 + furthestM, 6);
});

test('whatever the actions, an episode ends, pays no more than the race is long, and stays within bounds', async () => {
  const control = fc.double({ min: -2, max: 2, noNaN: true });
  await fc.assert(
    fc.property(fc.array(fc.tuple(control, control, control), { minLength: 1, maxLength: 30 }), (changes) => {
      const steps = runEpisode(env, 0, (observation, { timeS }) =>
        follow(observation).map((value, i) => value + changes[Math.floor(timeS) % changes.length][i]),
      );
      expect(totalReward(steps)).toBeLessThanOrEqual(6 + steps[0].info.lengthM + 1e-6);
      expect(steps.every(({ reward }) => reward >= 0)).toBe(true);
      expect(steps.every(({ observation }) => observation.every((value) => Math.abs(value) <= 1))).toBe(true);
    }),
    { numRuns: 30 },
  );
});
