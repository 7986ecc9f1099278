import { Command, CommanderError } from 'commander';
import { packageVersion } from '../package-root.ts';
import { CommandError, EXIT_BAD_INPUT, printError, watchOutputs } from './exit.ts';

/** Loaded on demand, so that a quick command does not wait for the server's libraries. */
const COMMANDS: Record<string, () => Promise<{ addCommand: (program: Command) => void }>> = {
  serve: () => import('./serve.ts'),
  generate: () => import('./generate.ts'),
  validate: () => import('./validate.ts'),
  import: () => import('./import.ts'),
  export: () => import('./export.ts'),
  race: () => import('./race.ts'),
  line: () => import('./line.ts'),
  world: () => import('./world.ts'),
  range: () => import('./range.ts'),
  env: () => import('./env.ts'),
  backup: () => import('./backup.ts'),
  remove: () => import('./remove.ts'),
};

const program = new Command('hairpin')
  .description('A top-down multiplayer racing game, and tools for its tracks.')
  .version(packageVersion())
  .showSuggestionAfterError(false)
  .configureOutput({ outputError: printError })
  .exitOverride();

watchOutputs();

try {
  const first = process.argv[2] ?? 'serve';
  const isKnown = Object.hasOwn(COMMANDS, first);
  if (!isKnown && first !== 'help' && !first.startsWith('-')) {
    throw new CommandError(`unknown command '${first}'. Try one of: ${Object.keys(COMMANDS).join(', ')}.`);
  }
  for (const name of isKnown ? [first] : Object.keys(COMMANDS)) (await COMMANDS[name]()).addCommand(program);
  await program.parseAsync();
} catch (error) {
  if (error instanceof CommanderError) {
    process.exitCode = error.exitCode === 0 ? 0 : EXIT_BAD_INPUT;
  } else if (error instanceof CommandError) {
    printError(`error: ${error.message}`);
    process.exitCode = error.exitCode;
  } else {
    throw error;
  }
}
