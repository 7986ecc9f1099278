import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { InvalidArgumentError, Option, type Command } from 'commander';
import { letHeapGrow } from '../heap.ts';
import { addressReader } from '../http/address.ts';
import { DEFAULT_LIMITS, type Limits } from '../limits.ts';
import { LOG_LEVELS, type LogLevel } from '../log.ts';
import { BUILT_CLIENT_DIR, startServer } from '../server.ts';
import { dataOption, integerIn } from './arguments.ts';
import { CommandError } from './exit.ts';
import { invitation } from './invitation.ts';
import { databaseOption, databaseUrlOf, serviceUrl } from './service-urls.ts';
import { stopOnSignals } from './stop-signals.ts';

interface ServeFlags extends Limits {
  port: number;
  host: string;
  data: string;
  logLevel: LogLevel;
  drainSeconds: number;
  trustProxy?: string[];
  name?: string;
  databaseUrl?: string;
  redisUrl?: string;
  lan?: boolean;
  publicUrl?: string;
  chat: 'on' | 'off';
}

const LOOPBACK = '127.0.0.1';
const EVERY_ADDRESS = '0.0.0.0';

const LIMIT_HELP: Record<keyof Limits, string> = {
  maxRooms: 'rooms that this process holds',
  maxRoomsPerAddress: 'rooms opened from one address',
  maxSocketsPerAddress: 'WebSockets from one address',
  maxRequestsPerMinute: 'API requests from one address',
  maxJoinsPerMinute: 'matchmaking requests from one address',
  maxStoredMbPerDay: 'megabytes that one address adds to the store',
  maxStoreMb: 'megabytes in the store before the API adds no more',
};

export function addCommand(program: Command): void {
  const command = program
    .command('serve', { isDefault: true })
    .description('run the game, its API and its WebSocket on one port')
    .action(serve);
  const options = [
    setting('port <port>', 'port to listen on; 0 picks a free one').argParser(integerIn(0, 65535)).default(2567),
    setting('host <host>', 'address to listen on').default(LOOPBACK),
    new Option('--lan', 'let the local network in, and print its address with a QR code').conflicts('host'),
    setting('public-url <url>', 'the address that invites lead to, behind a proxy').argParser(origin),
    setting('chat <on|off>', 'whether rooms have chat').choices(['on', 'off']).default('on'),
    dataOption(),
    setting('log-level <level>', 'least level logged').choices(LOG_LEVELS).default('info'),
    setting('drain-seconds <s>', 'how long races may go on after SIGTERM').argParser(integerIn(0, 3600)).default(180),
    setting('trust-proxy <list>', 'addresses or ranges whose X-Forwarded-For counts').argParser(proxyList),
    databaseOption(),
    new Option('--redis-url <url>', 'Redis, through which processes form one game').env('REDIS_URL'),
    setting('name <name>', "this process's name in the paths of its sockets").argParser(processName),
    ...(Object.keys(LIMIT_HELP) as (keyof Limits)[]).map((limit) =>
      setting(`${limit.replace(/[A-Z]/g, '-$&').toLowerCase()} <n>`, `most ${LIMIT_HELP[limit]}`)
        .argParser(integerIn(1, 1e9))
        .default(DEFAULT_LIMITS[limit]),
    ),
  ];
  for (const option of options) command.addOption(option);
}

/** A flag with a matching environment variable: --log-level and HAIRPIN_LOG_LEVEL. */
function setting(flag: string, help: string): Option {
  return new Option(`--${flag}`, help).env(`HAIRPIN_${flag.split(' ')[0].replaceAll('-', '_').toUpperCase()}`);
}

function proxyList(text: string): string[] {
  const proxies = text.split(/[\s,]+/).filter(Boolean);
  try {
    // The library would read a count of hops, such as 1, as an address.
    if (proxies.some((proxy) => /^\d+$/.test(proxy))) throw new TypeError();
    addressReader(proxies);
    return proxies;
  } catch {
    throw new InvalidArgumentError('Give addresses or ranges, such as 127.0.0.1,10.0.0.0/8.');
  }
}

function origin(text: string): string {
  const url = URL.parse(text);
  // The pages and the API are at the root, so a path would make invites that lead nowhere.
  if (url && /^https?:$/.test(url.protocol) && url.href === `${url.origin}/`) return url.origin;
  throw new InvalidArgumentError('Give an http or https address with no path, such as https://race.example.com.');
}

function processName(text: string): string {
  if (/^[\w-]{1,64}$/.test(text)) return text;
  throw new InvalidArgumentError('Give 1 to 64 letters, digits and dashes.');
}

async function serve(flags: ServeFlags): Promise<void> {
  const { port, data: dataDir, logLevel, drainSeconds, trustProxy, name, publicUrl, lan: isLan = false } = flags;
  const host = isLan ? EVERY_ADDRESS : flags.host;
  if (host.trim() === '') throw new CommandError('--host is empty. Use 0.0.0.0 to listen on every address.');
  const databaseUrl = databaseUrlOf(flags);
  const redisUrl = serviceUrl(flags.redisUrl, 'REDIS_URL', ['redis', 'rediss']);
  const options = {
    port,
    host,
    dataDir,
    logLevel,
    trustProxy,
    name,
    databaseUrl,
    redisUrl,
    publicUrl,
    chat: flags.chat === 'on',
    limits: flags,
  };
  letHeapGrow();
  const server = await startServer(options).catch((error: unknown) => {
    throw new CommandError(explain(error as NodeJS.ErrnoException, flags));
  });
  stopOnSignals(server, drainSeconds);
  if (redisUrl && !databaseUrl) {
    server.log.warn('REDIS_URL is set without DATABASE_URL, so every process must have the same data folder');
  }
  if (!existsSync(join(BUILT_CLIENT_DIR, 'index.html'))) {
    process.stderr.write('The pages are not built, so only the API is served. Run: npm run build\n');
  }
  process.stdout.write(`Hairpin is running at ${server.url}\n`);
  process.stdout.write(invitation({ publicUrl, isLan, lanUrls: server.lanUrls }, process.stdout.isTTY));
  if (host === LOOPBACK && !publicUrl && process.stderr.isTTY) {
    process.stderr.write('Only this computer can reach it. To let friends on your network in, run: npm run lan\n');
  }
}

function explain({ code, syscall, message }: NodeJS.ErrnoException, { port, host }: ServeFlags): string {
  if (code === 'EADDRINUSE') return `port ${port} is already in use. Choose another with --port.`;
  if (code === 'EACCES' && syscall === 'listen')
    return `port ${port} needs more privileges. Choose another with --port.`;
  if (syscall === 'listen' || syscall === 'getaddrinfo') return `cannot listen on '${host}' (${code}). Check --host.`;
  return message;
}
