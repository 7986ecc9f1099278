import { describe, expect, test } from '@jest/globals';
import { driveToFinish } from '../../../../shared/src/bots/bot-race.ts';
import type { Driver } from '../../../../shared/src/bots/driver.ts';
import { BUILTIN_CARS_BY_NAME } from '../../../../shared/src/cars/builtin-cars.ts';
import { createEnvironment, ResetNeededError } from '../../../../shared/src/environment/environment.ts';
import { observe } from '../../../../shared/src/environment/observation.ts';
import type { EnvironmentOptions } from '../../../../shared/src/environment/options.ts';
import { generateTrack } from '../../../../shared/src/generator/generate.ts';
import { neutralControls } from '../../../../shared/src/physics/controls.ts';
import { createRace } from '../../../../shared/src/race/race.ts';
import { buildTrack } from '../../../../shared/src/track/build-track.ts';
import { DEFAULT_SURFACES } from '../../../../shared/src/track/surfaces.ts';
import { quantisePoints } from '../../../../shared/src/track/track-data.ts';
import { circleData, ovalData } from '../../../support/tracks.ts';
import { FIRST_RIVAL, follow, runEpisode, totalReward } from './drive.ts';

const tracks = { ...ovalData(), points: quantisePoints(ovalData(150, 30).points) };
const GRIP = 14;

describe('an episode', () => {
  test('is terminated at the finish, having paid for the run from the grid and for each lap', () => {
    const steps = runEpisode(createEnvironment({ tracks, laps: 2 }));
    const last = steps.at(-1)!;
    expect(last).toMatchObject({ terminated: true, truncated: false, info: { position: 1, trackSeed: null } });
    expect(totalReward(steps)).toBeCloseTo(6 + 2 * last.info.lengthM, 6);
  });

  test('is the same race as a driver gets from the same observations', () => {
    const steps = runEpisode(createEnvironment({ tracks: { ...tracks, theme: 'own' }, ticksPerStep: 1 }));
    const driver: Driver = {
      drive(car, surroundings) {
        const [steer, throttle, brake] = follow(observe(car, surroundings));
        return { ...neutralControls(), steer, throttle, brake };
      },
    };
    const race = driveToFinish({ race: createRace(buildTrack(tracks), 1, 1), drivers: [driver] });
    expect(steps.at(-1)!.info).toMatchObject({ timeS: race.timeS, progressM: race.entrants[0].progressM });
  });

  test('is truncated after ten seconds without progress', () => {
    const steps = runEpisode(createEnvironment({ tracks }), 0, () => [0, 0, 0]);
    expect(steps).toHaveLength(200);
    expect(steps.at(-1)).toMatchObject({ terminated: false, truncated: true, reward: 0 });
  });

  test("is truncated when the race's time is up", () => {
    const crawl = (observation: number[]) => [follow(observation)[0], 2 - 80 * observation[9], 0];
    const { truncated, info } = runEpisode(createEnvironment({ tracks }), 0, crawl).at(-1)!;
    expect(truncated).toBe(true);
    expect(info.timeS).toBeCloseTo(30 + info.lengthM / 8, 1);
  });

  test('holds an action for the ticks in a step', () => {
    const [short, long] = [1, 12].map((ticksPerStep) => {
      const env = createEnvironment({ tracks, ticksPerStep });
      env.reset();
      return Array.from({ length: 60 / ticksPerStep }, () => env.step(new Float32Array([0.125, 1, 0])));
    });
    expect(long.at(-1)!.observation).toEqual(short.at(-1)!.observation);
    expect(totalReward(long)).toBeCloseTo(totalReward(short), 9);
  });

  test('has rivals that are sensed, and that beat a slow car', () => {
    const steps = runEpisode(createEnvironment({ tracks, rivals: 3, skill: 'expert', laps: 2 }));
    expect(steps[0].observation[FIRST_RIVAL]).toBeGreaterThan(0.7);
    expect(steps.at(-1)!.info.position).toBe(4);
  });
});

describe('seeds', () => {
  const options = { tracks: [tracks, circleData(150)], rivals: 5, weather: 'changing' } as const;

  test('the same seed and actions give the same steps, whatever ran before or runs meanwhile', () => {
    const first = runEpisode(createEnvironment(options), 7);
    const [used, other] = [createEnvironment(options), createEnvironment({ ...options, car: 'rally', weather: 'wet' })];
    runEpisode(used, 8);
    used.reset();
    used.step([1, 1, 0]);
    other.reset(7);
    const again = runEpisode(used, '7', (observation) => {
      if (other.step([0, 1, 0]).truncated) other.reset();
      return follow(observation);
    });
    expect(again).toEqual(first);
    expect(runEpisode(used, 8)).not.toEqual(first);
  });

  test('resets with no seed go on from the last, and from 0 at first', () => {
    const starts = (seed?: number) => {
      const env = createEnvironment(options);
      return [env.reset(seed), env.reset(), env.reset(), env.reset()].map((start) => JSON.stringify(start));
    };
    expect(starts()).toEqual(starts(0));
    expect(starts(1)).not.toEqual(starts(0));
    expect(new Set(starts()).size).toBeGreaterThan(1);
  });
});

describe('options', () => {
  const startOf = (options: EnvironmentOptions) => createEnvironment(options).reset();

  test("a seed is the generator's own track", () => {
    const { track } = generateTrack({ seed: '5' }, DEFAULT_SURFACES);
    expect(runEpisode(createEnvironment({ tracks: 5 })).map(({ observation }) => observation)).toEqual(
      runEpisode(createEnvironment({ tracks: track })).map(({ observation }) => observation),
    );
  });

  test('generator options stand for so many seeds, unless they have one', () => {
    const env = createEnvironment({ tracks: [{ style: 'speedway' }, { style: 'kart', seed: 'a' }], trackCount: 2 });
    const drawn = Array.from({ length: 40 }, () => env.reset().info);
    const seen = new Set(drawn.map(({ trackSeed, lengthM }) => `${trackSeed} ${Math.round(lengthM)}`));
    expect([...seen].sort()).toEqual(['1 1500', '2 1500', 'a 800']);
  });

  test('the car, the weather and the surfaces of a built track change the grip', () => {
    const dry = startOf({ tracks }).observation[GRIP];
    const kart = BUILTIN_CARS_BY_NAME.get('kart')!;
    expect(startOf({ tracks, car: 'kart' }).observation[GRIP]).toBeCloseTo(kart.gripMs2 / 25, 4);
    expect(startOf({ tracks, car: { ...kart, gripMs2: 12.5 } }).observation[GRIP]).toBe(0.5);
    expect(startOf({ tracks, weather: 'wet' }).observation[GRIP]).toBeCloseTo(0.76 * dry, 4);
    const icy = buildTrack(tracks, { ...DEFAULT_SURFACES, road: { ...DEFAULT_SURFACES.road, friction: 0.7 } });
    expect(startOf({ tracks: icy }).observation[GRIP]).toBeCloseTo(0.7 * dry, 4);
    const lava = { ...tracks, theme: 'lava' };
    expect(startOf({ tracks: lava, weather: 'wet' })).toEqual(startOf({ tracks: lava }));
  });

  test('changing weather changes the grip during a race', () => {
    const steps = runEpisode(createEnvironment({ tracks, weather: 'changing', laps: 2 }));
    expect(new Set(steps.map(({ observation }) => observation[GRIP])).size).toBeGreaterThan(50);
  });

  test.each([
    [null, /expected object/],
    [{ rival: 1 }, /"rival"/],
    [{ rivals: 12 }, /^rivals: .* 0 to 11/],
    [{ laps: 1.5 }, /^laps: .* 1 to 20/],
    [{ ticksPerStep: NaN }, /^ticksPerStep: .* 1 to 60/],
    [{ trackCount: 0 }, /^trackCount: .* 1 to 1000000/],
    [{ car: 'bus' }, /^car: .*kart, touring/],
    [{ car: { name: 'bus' } }, /^car\.version/],
    [{ weather: 'fog' }, /^weather: .*changing/],
    [{ skill: 'matched' }, /^skill: .*novice/],
    [{ tracks: [] }, /^tracks: .* 1 to 1000/],
    [{ tracks: Array(1001).fill(1) }, /^tracks: .* 1 to 1000/],
    [{ tracks: ['a', null] }, /^tracks\.1: Give a seed/],
    [{ tracks: NaN }, /^tracks\.0: seed/],
    [{ tracks: { style: 'kart', length: 5000 } }, /^tracks\.0: length: A kart track/],
    [{ tracks: { theme: 'moon' } }, /^tracks\.0: theme: .*hill/],
    [{ tracks: { ...tracks, points: [[0, 0]] } }, /^tracks\.0: .*points/],
    [{ tracks: circleData(20) }, /^tracks\.0: The track is not drivable/],
    [{ tracks: { data: tracks, surfaces: {} } }, /^tracks\.0: surfaces/],
  ])('bad options are refused at once: %#', (options, message) => {
    const create = () => createEnvironment(options as EnvironmentOptions);
    expect(create).toThrow(RangeError);
    expect(create).toThrow(message);
  });
});

describe('misuse', () => {
  test('a step needs an episode under way', () => {
    const env = createEnvironment({ tracks });
    expect(() => env.step([0, 0, 0])).toThrow(ResetNeededError);
    runEpisode(env);
    expect(() => env.step([0, 0, 0])).toThrow(ResetNeededError);
  });

  test('a bad action or seed changes nothing, and an action out of range is held to it', () => {
    const [env, clean] = [createEnvironment({ tracks }), createEnvironment({ tracks })];
    env.reset();
    clean.reset();
    for (const action of [[0, NaN, 0], [Infinity, 0, 0], [0, 1], [0, 1, 0, 0], ['0', 1, 0], 'abc', null, undefined]) {
      expect(() => env.step(action as number[])).toThrow(/^action: Give 3 finite numbers/);
    }
    for (const seed of [NaN, '', 'x'.repeat(101), {}]) expect(() => env.reset(seed as string)).toThrow(/^seed: .*100/);
    expect(env.step([-5, 9, -1])).toEqual(clean.step([-1, 1, 0]));
  });
});
