import type { Environment, Step } from '../../../../shared/src/environment/environment.ts';

export const SPEED = 9;
export const ROAD_16_M_LEFT = 18;
export const FIRST_RIVAL = 31;

/** Follows the middle of the road, by the observation alone. */
export function follow(observation: readonly number[]): number[] {
  const spareMs = 10 + 25 * observation[4] - 80 * observation[SPEED];
  return [3 * observation[ROAD_16_M_LEFT], spareMs, -spareMs / 5];
}

/** Every step of an episode. */
export function runEpisode(
  env: Environment,
  seed?: number | string,
  policy: (observation: number[], info: Step['info']) => number[] = follow,
): Step[] {
  const steps: Step[] = [];
  let last: Pick<Step, 'observation' | 'info'> & Partial<Step> = env.reset(seed);
  while (!last.terminated && !last.truncated) steps.push((last = env.step(policy(last.observation, last.info))));
  return steps;
}

export const totalReward = (steps: readonly Step[]) => steps.reduce((total, { reward }) => total + reward, 0);
