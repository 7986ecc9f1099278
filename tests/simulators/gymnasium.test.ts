import { execFile } from 'node:child_process';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { expect, test } from '@jest/globals';
import { CLI } from '../support/cli.ts';

const PYTHON = process.env.GYMNASIUM_PYTHON || 'python3';
const EXAMPLES = join(import.meta.dirname, '../../examples');

/** Gymnasium's checker only warns of some faults, so a warning is an error. Hairpin's command ends the arguments. */
const python = (...args: string[]) =>
  promisify(execFile)(PYTHON, ['-B', '-W', 'error', ...args, process.execPath, CLI], {
    cwd: EXAMPLES,
    timeout: 100_000,
  });

test("the Python example passes Gymnasium's checker and drives a lap", async () => {
  const { stdout, stderr } = await python('hairpin_env.py');
  expect(stdout).toMatch(/^check_env passed\.\nFinished after 2006 m, in \d+\.\d s\.\n$/);
  expect(stderr).toBe('');
});

test('it passes with rivals in changing weather, runs in a vector, and reports mistakes', async () => {
  const program = `
import sys
import gymnasium as gym
from gymnasium.utils.env_checker import check_env
from hairpin_env import HairpinEnv

options = dict(command=sys.argv[1:], tracks={"style": "speedway"}, trackCount=2)
with gym.make("Hairpin-v0", rivals=5, weather="changing", **options) as env:
    check_env(env.unwrapped)
    env.reset()
    try:
        env.step([0, 1])
    except ValueError as error:
        print(error)
    print(env.step([0, 1, 0])[4]["timeS"])

envs = gym.make_vec("Hairpin-v0", 2, ticksPerStep=60, **options)
envs.reset(seed=0)
print(sum(envs.step([[0, 0, 0], [0, 0, 0]])[3] for _ in range(25)))
envs.close()

try:
    HairpinEnv(rivals=12, **options)
except ValueError as error:
    print(error)
`;
  const { stdout, stderr } = await python('-c', program);
  expect(stdout.trim().split('\n')).toEqual([
    expect.stringMatching(/^action: /),
    '0.05',
    '[2 2]',
    expect.stringMatching(/^rivals: /),
  ]);
  expect(stderr).toBe('');
});
