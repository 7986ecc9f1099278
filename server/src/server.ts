import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { generateId, matchMaker, Server } from '@colyseus/core';
import type { Logger } from 'pino';
import { RECONNECT_WINDOW_S } from '../../shared/src/protocol/messages.ts';
import { Cluster } from './cluster/cluster.ts';
import { GeneratorPool } from './generator/pool.ts';
import { addressReader } from './http/address.ts';
import { createApp } from './http/app.ts';
import { DEFAULT_LIMITS, type Limits } from './limits.ts';
import { colyseusLogger, createLog, type LogLevel } from './log.ts';
import { Metrics } from './metrics.ts';
import { packageRoot } from './package-root.ts';
import { Archive } from './records/archive.ts';
import { CircuitSupply } from './rooms/circuit-supply.ts';
import { defineRooms } from './rooms/define-rooms.ts';
import { OpenRooms } from './rooms/open-rooms.ts';
import type { Timings } from './rooms/services.ts';
import { Sockets } from './sockets/sockets.ts';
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
  limits?: Partial<Limits>;
  /** Addresses and ranges whose `X-Forwarded-For` is believed. */
  trustProxy?: readonly string[];
  databaseUrl?: string;
  redisUrl?: string;
  /** Starts the path of each socket to this process, so that a proxy can route it. */
  name?: string;
}

export interface RunningServer {
  url: string;
  log: Logger;
  /** Gives races `withinS` to finish, saves them and stops. Another call can bring the deadline forward. */
  close(withinS?: number): Promise<void>;
}

export const BUILT_CLIENT_DIR = join(packageRoot(), 'dist', 'client');

const TIMINGS: Timings = {
  lobbyS: 15,
  gridS: 12,
  countdownS: 3.4,
  resultsS: 20,
  reconnectS: RECONNECT_WINDOW_S,
  hostAwayS: 5,
};

/** So that a request which is never finished does not hold its connection. */
const HTTP_TIMEOUTS = { headersTimeout: 15_000, requestTimeout: 60_000, connectionsCheckingInterval: 5000 };
/** Longer than a proxy's own, so that it never sends a request down a connection that is being closed. */
const KEEP_ALIVE_MS = 65_000;
/** For results that the store has yet to take, however short the drain. */
const LEAST_SAVING_S = 10;

/** The game, its API and its sockets on one port. Colyseus's matchmaker is global: run one at a time in a process. */
export async function startServer(options: ServerOptions): Promise<RunningServer> {
  const { dataDir, databaseUrl, redisUrl, name = generateId() } = options;
  const log = createLog(options.logLevel ?? 'warn');
  const metrics = new Metrics();
  const limits = { ...DEFAULT_LIMITS, ...options.limits };
  const addressOf = addressReader(options.trustProxy ?? []);
  const themes = await loadThemes(dataDir);
  const store = await openStore(dataDir, { databaseUrl, onError: () => metrics.storeErrors.inc() });
  const cluster = await (redisUrl ? Cluster.connect(redisUrl, log) : undefined)?.catch(async (error: unknown) => {
    await store.close();
    throw error;
  });
  const pool = new GeneratorPool({ metrics });
  const archive = new Archive(store, log);
  const rooms = new OpenRooms(limits, metrics);
  const parts = { name, pool, store, themes, archive, rooms, cluster, limits, addressOf, metrics, log };
  metrics.gauge('unsaved_results', 'Laps and races that the store has yet to take.', () => archive.unsaved);

  const http = createServer({ ...HTTP_TIMEOUTS, keepAliveTimeout: KEEP_ALIVE_MS });
  const sockets = new Sockets(http, parts);
  http.on('request', createApp({ ...parts, sockets }, options.clientDir ?? BUILT_CLIENT_DIR));
  const game = new Server({
    transport: sockets,
    presence: cluster?.presence,
    driver: cluster?.directory,
    publicAddress: name,
    // A room opens where it is asked for: Colyseus would wait only 2 s for another process, and then open it twice.
    selectProcessIdToCreateRoom: (_kind, roomOptions: object) => {
      rooms.admit(roomOptions);
      return Promise.resolve(matchMaker.processId);
    },
    logger: colyseusLogger(log),
    gracefullyShutdown: false,
  });
  defineRooms(game, { ...parts, circuits: new CircuitSupply(parts), timings: { ...TIMINGS, ...options.timings } });
  rooms.watch();

  const stop = async (): Promise<void> => {
    await game.gracefullyShutdown(false);
    await cluster?.leave();
    http.close().closeAllConnections();
    sockets.endAll();
    await archive.close(Math.max(LEAST_SAVING_S, rooms.drainLeftS));
    await Promise.all([pool.close(), store.close()]);
  };
  let stopping: Promise<void> | undefined;
  const close = async (withinS = 0): Promise<void> => {
    await rooms.drain(withinS);
    await (stopping ??= stop());
  };

  try {
    await matchMaker.accept();
    await once(http.listen(options.port, options.host), 'listening');
    await cluster?.join(name, http.address() as AddressInfo);
  } catch (error) {
    await close();
    throw error;
  }
  return { url: urlOf(http.address() as AddressInfo), log, close };
}

function urlOf({ address, family, port }: AddressInfo): string {
  if (address === '0.0.0.0' || address === '::') return `http://localhost:${port}`;
  return `http://${family === 'IPv6' ? `[${address}]` : address}:${port}`;
}
