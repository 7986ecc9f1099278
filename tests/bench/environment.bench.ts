// Steps of the training environment, resets included, against the bare ticks of one car's race.
import { spawn } from 'node:child_process';
import { createInterface } from 'node:readline';
import { createEnvironment, buildTrack, generateTrack, type Environment } from '../../server/src/index.ts';
import { createRace, stepRace } from '../../shared/src/race/race.ts';
import { CLI } from '../support/cli.ts';
import { follow } from '../unit/shared/environment/drive.ts';
import { cpuMs, percentile, report } from './report.ts';

const TICKS_PER_STEP = 3;
/** Where three bare ticks take 3.5 µs, this is 100,000 steps a second. */
const MOST_OVER_BARE = 2.85;
const ROUNDS = 7;
const STEPS = 150_000;
const PIPED = { environments: 64, lines: 1500 };

function microsecondsEach(env: Environment, steps: number, policy = follow): number {
  const spentMs = cpuMs(() => {
    let { observation } = env.reset();
    for (let i = 0; i < steps; i++) {
      const step = env.step(policy(observation));
      ({ observation } = step.terminated || step.truncated ? env.reset() : step);
    }
  });
  return (1000 * spentMs) / steps;
}

const env = createEnvironment();
const firstMillion = microsecondsEach(env, 1_000_000);

// The baseline replays one lap's actions, so that its car does the same work as the environment's.
const track = buildTrack(generateTrack({ seed: '1' }).track);
const lap: number[][] = [];
const recorder = createEnvironment({ tracks: track });
for (let step = { ...recorder.reset(), terminated: false }; !step.terminated; step = recorder.step(lap.at(-1)!)) {
  lap.push(follow(step.observation));
}
const held = lap.map(([steer, throttle, brake]) => ({
  steer: Math.max(-1, Math.min(1, steer)),
  throttle: Math.max(0, Math.min(1, throttle)),
  brake: Math.max(0, Math.min(1, brake)),
}));

function bareMicrosecondsEach(): number {
  const laps = Math.ceil(STEPS / held.length);
  const spentMs = cpuMs(() => {
    for (let i = 0; i < laps; i++) {
      const race = createRace(track, 1, 1);
      for (const controls of held) {
        Object.assign(race.cars[0].controls, controls);
        for (let tick = 0; tick < TICKS_PER_STEP; tick++) stepRace(race);
      }
    }
  });
  return (1000 * spentMs) / (laps * held.length);
}

const rounds = Array.from({ length: ROUNDS }, () => ({
  ours: microsecondsEach(env, STEPS),
  bare: bareMicrosecondsEach(),
}));
const median = (pick: (round: (typeof rounds)[number]) => number) => percentile(rounds.map(pick), 0.5);
const perSecond = (label: string, microseconds: number) => report(label, Math.round(1e6 / microseconds), 'steps/s');
perSecond('the first million steps, generating 16 tracks', firstMillion);
perSecond(
  'once the tracks are cached',
  median(({ ours }) => ours),
);
perSecond(
  'three bare ticks',
  median(({ bare }) => bare),
);
report(
  'a step over three bare ticks',
  median(({ ours, bare }) => ours / bare),
  'x',
  { atMost: MOST_OVER_BARE },
);
perSecond(
  'random actions',
  microsecondsEach(env, STEPS, () => [2 * Math.random() - 1, Math.random(), Math.random()]),
);

const crowded = createEnvironment({ rivals: 11, trackCount: 1 });
microsecondsEach(crowded, 5000);
perSecond('with 11 rivals', microsecondsEach(crowded, 20_000));

const child = spawn(process.execPath, [CLI, 'env'], { stdio: ['pipe', 'pipe', 'inherit'] });
const lines = createInterface(child.stdout)[Symbol.asyncIterator]();
const ask = async (requests: object[]) => {
  child.stdin.write(`${JSON.stringify(requests)}\n`);
  return JSON.parse((await lines.next()).value) as ReturnType<Environment['step']>[];
};
const created = await ask(Array(PIPED.environments).fill({ op: 'create', options: { trackCount: 1 } }));
let answers = await ask(created.map((_, env) => ({ op: 'reset', env })));
const startMs = performance.now();
for (let i = 0; i < PIPED.lines; i++) {
  answers = await ask(
    answers.map(({ observation, terminated, truncated }, env) =>
      terminated || truncated ? { op: 'reset', env } : { op: 'step', env, action: follow(observation) },
    ),
  );
}
const pipedMs = performance.now() - startMs;
child.stdin.end();
perSecond(
  `hairpin env, ${PIPED.environments} to a line, by the clock`,
  (1000 * pipedMs) / (PIPED.environments * PIPED.lines),
);
