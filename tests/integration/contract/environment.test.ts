import { execFileSync } from 'node:child_process';
import { expect, test } from '@jest/globals';
import { createEnvironment, observe, raceDrivers, type EnvironmentOptions } from '../../../server/src/index.ts';
import { neutralControls } from '../../../shared/src/physics/controls.ts';
import { CLI } from '../../support/cli.ts';
import { ovalData } from '../../support/tracks.ts';
import { fieldsOf, having, under } from './lists.ts';

// The order and scale of an observation are public too: tests/unit/shared/environment/observation.test.ts holds them.

const RESET = `observation ${under('info', 'trackSeed lengthM progressM timeS position offRoad')}`;
const STEP = `${RESET} reward terminated truncated`;
const OPTIONS: EnvironmentOptions = {
  tracks: ['a', 1, { style: 'speedway' }, ovalData()],
  trackCount: 2,
  car: 'kart',
  weather: 'wet',
  rivals: 1,
  skill: 'club',
  laps: 2,
  ticksPerStep: 4,
};

test('an environment takes its options and gives its fields', () => {
  const env = createEnvironment(OPTIONS);
  expect(env.observationSize).toBe(46);
  expect(fieldsOf(env.reset(1))).toEqual(having(RESET));
  expect(fieldsOf(env.step([0, 1, 0]))).toEqual(having(STEP));
});

test('by default a step is a twentieth of a second, alone on one of 16 tracks', () => {
  const env = createEnvironment();
  expect(Number(env.reset().info.trackSeed)).toBeLessThanOrEqual(16);
  const { observation, info } = env.step([0, 1, 0]);
  expect([info.timeS, observation.slice(31)]).toEqual([0.05, Array(15).fill(0)]);
});

test('a driver can make the same observation', () => {
  let first: number[] | undefined;
  raceDrivers(ovalData(), [
    { drive: (car, surroundings) => ((first ??= observe(car, surroundings)), neutralControls()) },
  ]);
  const { observation } = createEnvironment({ tracks: ovalData() }).reset();
  expect(first).toEqual(observation.map((value) => expect.closeTo(value, 3)));
});

test('hairpin env takes its requests and gives its fields', () => {
  const step = { op: 'step', env: 0, action: [0, 1, 0] };
  const requests = [
    { op: 'create', options: OPTIONS },
    step,
    { op: 'reset', env: 0, seed: 1 },
    [step],
    { op: 'close', env: 0 },
  ];
  const input = requests.map((request) => `${JSON.stringify(request)}\n`).join('');
  const lines = execFileSync(process.execPath, [CLI, 'env'], { input, encoding: 'utf8' }).trim().split('\n');
  expect(lines.map((line) => fieldsOf(JSON.parse(line)))).toEqual([
    having('env observationSize'),
    having('error.code error.message'),
    having(RESET),
    having(STEP),
    [],
  ]);
});
