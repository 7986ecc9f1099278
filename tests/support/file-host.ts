import { execFile } from 'node:child_process';
import { once } from 'node:events';
import { mkdtemp, rm } from 'node:fs/promises';
import type { AddressInfo } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import express from 'express';

/** Builds the static game, and serves it as plain files under a sub-path. */
export async function startFileHost() {
  const folder = await mkdtemp(join(tmpdir(), 'hairpin-static-'));
  const env = { ...process.env, NODE_ENV: 'production' };
  await promisify(execFile)('npm', ['run', '-s', 'build:static', '--', '--outDir', join(folder, 'built')], { env });
  const host = { folder, serving: 'built', isDown: false, missed: [] as string[] };
  const server = express()
    .use((request, _response, next) => (host.isDown ? request.socket.destroy() : next()))
    .use('/some/where', (...args) => express.static(join(folder, host.serving), { maxAge: '10m' })(...args))
    .use((request, response) => {
      host.missed.push(request.url);
      response.sendStatus(404);
    })
    .listen(0, '127.0.0.1');
  await once(server, 'listening');
  return Object.assign(host, {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}/some/where/`,
    async close() {
      server.closeAllConnections();
      server.close();
      await rm(folder, { recursive: true });
    },
  });
}

export type FileHost = Awaited<ReturnType<typeof startFileHost>>;
