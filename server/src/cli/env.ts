import { once } from 'node:events';
import type { Command } from 'commander';
import { DataFileError, loadCars, loadThemes } from '../store/data-files.ts';
import { dataOption } from './arguments.ts';
import { readLines } from './env-lines.ts';
import { EnvSession, MOST_ENVIRONMENTS, MOST_LINE_BYTES } from './env-session.ts';
import { CommandError } from './exit.ts';

const PROTOCOL = `
Each line of input is a JSON request, or an array of up to ${MOST_ENVIRONMENTS}, and gets one line in answer:
  {"op": "create", "options": {"rivals": 3}}     {env, observationSize}
  {"op": "reset", "env": 0, "seed": 1}           {observation, info}
  {"op": "step", "env": 0, "action": [0, 1, 0]}  {observation, reward, terminated, truncated, info}
  {"op": "close", "env": 0}                      {}
An action is [steer, throttle, brake]. The options are tracks, trackCount, car, weather, rivals, skill, laps and
ticksPerStep. A request that fails is answered with {error: {code, message}}.`;

export function addCommand(program: Command): void {
  program
    .command('env')
    .description('run environments for training drivers, over standard input and output')
    .addOption(dataOption())
    .addHelpText('after', PROTOCOL)
    .action(async ({ data }: { data: string }) => {
      const [themes, cars] = await Promise.all([loadThemes(data), loadCars(data)]).catch((error: unknown) => {
        throw error instanceof DataFileError ? new CommandError(error.message) : error;
      });
      const session = new EnvSession({ themes, cars });
      for await (const line of readLines(process.stdin, MOST_LINE_BYTES)) {
        if (line?.trim() === '') continue;
        const answer = JSON.stringify(await session.answerLine(line));
        // A client that does not read must not make the answers pile up.
        if (!process.stdout.write(`${answer}\n`)) await once(process.stdout, 'drain');
      }
    });
}
