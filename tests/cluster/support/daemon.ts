import { spawn, type SpawnOptions } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readdirSync } from 'node:fs';
import { connect, createServer, type AddressInfo } from 'node:net';
import { delimiter, join } from 'node:path';
import { until } from '../../support/clients.ts';

/** Debian keeps nginx in sbin, and PostgreSQL's programs in a folder for each version. */
export function findProgram(name: string): string {
  const postgres = existsSync('/usr/lib/postgresql') ? readdirSync('/usr/lib/postgresql') : [];
  const folders = [
    ...(process.env.PATH ?? '').split(delimiter),
    '/usr/sbin',
    ...postgres.map((version) => `/usr/lib/postgresql/${version}/bin`),
  ];
  const found = folders.map((folder) => join(folder, name)).find(existsSync);
  if (!found) throw new Error(`${name} is not installed. See docs/deployment.md.`);
  return found;
}

/** Below the range that the system hands out, so that no outgoing connection takes it while its daemon is stopped. */
let nextPort = 12_000 + 50 * (process.pid % 400);

export async function freePort(): Promise<number> {
  const probe = createServer().listen(nextPort++, '127.0.0.1');
  const isFree = await once(probe, 'listening').then(Boolean, () => false);
  if (!isFree) return freePort();
  const { port } = probe.address() as AddressInfo;
  await once(probe.close(), 'close');
  return port;
}

async function accepts(port: number) {
  const socket = connect(port, '127.0.0.1');
  const isUp = await once(socket, 'connect').then(Boolean, () => false);
  socket.destroy();
  return isUp;
}

/** A program on a loopback port, which can be stopped and started again. */
export function daemon(
  program: string,
  args: string[],
  port: number,
  { readyWhen, ...options }: SpawnOptions & { readyWhen?: RegExp } = {},
) {
  let child: ReturnType<typeof spawn> | undefined;
  let exited = Promise.resolve<number | null>(null);
  let output = '';
  const isRunning = () => child?.exitCode === null && child.signalCode === null;
  process.once('exit', () => child?.kill('SIGINT'));
  return {
    port,
    output: () => output,
    signal: (signal: NodeJS.Signals) => child?.kill(signal),
    async start() {
      if (isRunning()) return;
      const from = output.length;
      child = spawn(program, args, { ...options, stdio: ['ignore', 'pipe', 'pipe'] });
      for (const stream of [child.stdout, child.stderr]) stream?.on('data', (chunk) => (output += chunk));
      exited = once(child, 'exit').then(([code]) => code);
      await until(() => {
        if (!isRunning()) throw new Error(`${program} did not start:\n${output.slice(from)}`);
        return readyWhen ? readyWhen.test(output.slice(from)) : accepts(port);
      });
    },
    /** Resolves to the exit code. */
    stop(signal: NodeJS.Signals = 'SIGINT') {
      child?.kill(signal);
      return exited;
    },
  };
}
