import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { Server } from '@colyseus/core';
import { WebSocketTransport } from '@colyseus/ws-transport';
import { RECONNECT_WINDOW_S } from '../../shared/src/protocol/messages.ts';
import { GeneratorPool } from './generator/pool.ts';
import { mountRoutes } from './http/app.ts';
import { colyseusLogger, createLog, type LogLevel } from './log.ts';
import { packageRoot } from './package-root.ts';
import { Archive } from './records/archive.ts';
import { CircuitSupply } from './rooms/circuit-supply.ts';
import { defineRooms } from './rooms/define-rooms.ts';
import type { Timings } from './rooms/services.ts';
import { openStore } from './store/store.ts';
import { loadThemes } from './store/themes.ts';

export interface ServerOptions {
  /** 0 for any free one. */
  port: number;
  host: string;
  dataDir: string;
  clientDir?: string;
  logLevel?: LogLevel;
  timings?: Partial<Timings>;
}

export interface RunningServer {
  url: string;
  close(): Promise<void>;
}

export const BUILT_CLIENT_DIR = join(packageRoot(), 'dist', 'client');

const TIMINGS: Timings = {
  lobbyS: 15,
  gridS: 12,
  countdownS: 4,
  resultsS: 20,
  reconnectS: RECONNECT_WINDOW_S,
  hostAwayS: 5,
};

/** The game, its API and its sockets on one port. Colyseus's matchmaker is global: run one at a time in a process. */
export async function startServer(options: ServerOptions): Promise<RunningServer> {
  const log = createLog(options.logLevel ?? 'warn');
  const themes = await loadThemes(options.dataDir);
  const store = await openStore(options.dataDir);
  const pool = new GeneratorPool();
  const archive = new Archive(store, log);
  const parts = { pool, store, themes, log };

  const http = createServer();
  const game = new Server({
    transport: new WebSocketTransport({ server: http }),
    express: (app) => mountRoutes(app, parts, options.clientDir ?? BUILT_CLIENT_DIR),
    logger: colyseusLogger(log),
    gracefullyShutdown: false,
    greet: false,
  });
  const close = async (): Promise<void> => {
    await game.gracefullyShutdown(false);
    http.closeAllConnections();
    await archive.close();
    await Promise.all([pool.close(), store.close()]);
  };

  try {
    // Colyseus's listen never settles if the port is taken; `once` rejects on the server's error.
    await Promise.all([game.listen(options.port, options.host), once(http, 'listening')]);
  } catch (error) {
    await close();
    throw error;
  }
  defineRooms(game, { circuits: new CircuitSupply(parts), archive, log, timings: { ...TIMINGS, ...options.timings } });
  return { url: urlOf(http.address() as AddressInfo), close };
}

function urlOf({ address, family, port }: AddressInfo): string {
  if (address === '0.0.0.0' || address === '::') return `http://localhost:${port}`;
  return `http://${family === 'IPv6' ? `[${address}]` : address}:${port}`;
}
