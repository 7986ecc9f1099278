import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { startServer, type ServerOptions } from '../../server/src/server.ts';
import type { TrackData } from '../../shared/src/track/track-data.ts';
import { CLI } from './cli.ts';

export const temporaryFolder = () => mkdtempSync(join(tmpdir(), 'hairpin-'));

/** The real server in this process, on a free port and an empty data folder, with a short countdown. */
export async function startTestServer(options: Partial<ServerOptions> = {}) {
  const dataDir = options.dataDir ?? temporaryFolder();
  const timings = { countdownS: 0.2, ...options.timings };
  const server = await startServer({
    port: 0,
    host: '127.0.0.1',
    logLevel: 'error',
    starterTracks: false,
    ...options,
    dataDir,
    timings,
  });
  return {
    url: server.url,
    async close() {
      await server.close();
      if (!options.dataDir) rmSync(dataDir, { recursive: true, force: true });
    },
  };
}

export type TestServer = Awaited<ReturnType<typeof startTestServer>>;

/** `hairpin serve` in a process of its own. */
export async function spawnServer(command = [process.execPath, CLI], env: NodeJS.ProcessEnv = {}, cwd?: string) {
  const dataDir = temporaryFolder();
  const child = spawn(command[0], [...command.slice(1), 'serve', '--log-level', 'error'], {
    cwd,
    env: { ...process.env, HAIRPIN_PORT: '0', HAIRPIN_DATA: dataDir, HAIRPIN_DRAIN_SECONDS: '0', ...env },
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const exited = once(child, 'exit').then(([code]) => code as number | null);
  const url = await new Promise<string>((resolve, reject) => {
    child.stdout.on('data', (chunk) => resolve(/http:\S+/.exec(String(chunk))?.[0] ?? String(chunk)));
    exited.then((code) => reject(new Error(`The server exited with ${code} before it listened.`)), reject);
  });
  return {
    url,
    child,
    /** Resolves to the exit code. */
    async close(signal: NodeJS.Signals = 'SIGTERM') {
      child.kill(signal);
      const code = await exited;
      rmSync(dataDir, { recursive: true, force: true });
      return code;
    },
  };
}

/** Imports a track, so that a room can be opened on it by id. */
export async function storeTrack(url: string, data: TrackData): Promise<string> {
  const response = await fetch(`${url}/api/tracks/import`, { method: 'POST', body: JSON.stringify(data) });
  if (!response.ok) throw new Error(await response.text());
  return ((await response.json()) as { id: string }).id;
}
