import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { Option, type Command } from 'commander';
import { LOG_LEVELS, type LogLevel } from '../log.ts';
import { BUILT_CLIENT_DIR, startServer } from '../server.ts';
import { dataOption, integerIn } from './arguments.ts';
import { CommandError } from './exit.ts';

interface ServeFlags {
  port: number;
  host: string;
  data: string;
  logLevel: LogLevel;
}

export function addCommand(program: Command): void {
  program
    .command('serve', { isDefault: true })
    .description('run the game, its API and its WebSocket on one port')
    .addOption(
      new Option('--port <port>', 'port to listen on; 0 picks a free one')
        .env('HAIRPIN_PORT')
        .argParser(integerIn(0, 65535))
        .default(2567),
    )
    .addOption(new Option('--host <host>', 'address to listen on').env('HAIRPIN_HOST').default('127.0.0.1'))
    .addOption(dataOption())
    .addOption(
      new Option('--log-level <level>', 'least level logged')
        .env('HAIRPIN_LOG_LEVEL')
        .choices(LOG_LEVELS)
        .default('info'),
    )
    .action(serve);
}

async function serve(flags: ServeFlags): Promise<void> {
  const { port, host, data: dataDir, logLevel } = flags;
  if (host.trim() === '') throw new CommandError('--host is empty. Use 0.0.0.0 to listen on every address.');
  const server = await startServer({ port, host, dataDir, logLevel }).catch((error: unknown) => {
    throw new CommandError(explain(error as NodeJS.ErrnoException, flags));
  });
  for (const signal of ['SIGINT', 'SIGTERM']) {
    process.once(signal, () => void server.close().finally(() => process.exit()));
  }
  if (!existsSync(join(BUILT_CLIENT_DIR, 'index.html'))) {
    process.stderr.write('The pages are not built, so only the API is served. Run: npm run build\n');
  }
  process.stdout.write(`Hairpin is running at ${server.url}\n`);
}

function explain({ code, syscall, message }: NodeJS.ErrnoException, { port, host }: ServeFlags): string {
  if (code === 'EADDRINUSE') return `port ${port} is already in use. Choose another with --port.`;
  if (code === 'EACCES' && syscall === 'listen')
    return `port ${port} needs more privileges. Choose another with --port.`;
  if (syscall === 'listen' || syscall === 'getaddrinfo') return `cannot listen on '${host}' (${code}). Check --host.`;
  return message;
}
