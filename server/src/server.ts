import { randomUUID } from 'node:crypto';
import { join } from 'node:path';
import { generateId, matchMaker, Server } from '@colyseus/core';
import type { Logger } from 'pino';
import { fillGallery } from '../../shared/src/catalog/starter-gallery.ts';
import { TrackStock } from '../../shared/src/catalog/track-stock.ts';
import { TIMINGS, type GameHost, type Timings } from '../../shared/src/game/host.ts';
import { Cluster } from './cluster/cluster.ts';
import { addressReader } from './http/address.ts';
import { createApp } from './http/app.ts';
import { FileThread } from './http/file-thread.ts';
import { Listener } from './http/listener.ts';
import { DEFAULT_LIMITS, type Limits } from './limits.ts';
import { colyseusLogger, createLog, type LogLevel } from './log.ts';
import { Metrics } from './metrics.ts';
import { packageRoot } from './package-root.ts';
import { RecordWriter } from './records/record-writer.ts';
import { startSweeps } from './records/sweeps.ts';
import { defineRooms } from './rooms/define-rooms.ts';
import { OpenRooms } from './rooms/open-rooms.ts';
import { clearMatchmakerTimers } from './rooms/stray-timers.ts';
import { Sockets } from './sockets/sockets.ts';
import { loadCars, loadThemes } from './store/data-files.ts';
import { openStore } from './store/store.ts';
import { trackId } from './store/track-id.ts';
import { GeneratorPool, PoolBusyError } from './workers/pool.ts';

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
  /** The origin that invites lead to, where that is a proxy's. */
  publicUrl?: string;
  /** On unless false. */
  chat?: boolean;
  /** A store with no track in it gets the starter gallery, unless this is false. */
  starterTracks?: boolean;
}

export interface RunningServer {
  url: string;
  /** Where the local network reaches it, the likeliest first. */
  lanUrls: string[];
  log: Logger;
  /** Gives races `withinS` to finish, saves them and stops. Another call can bring the deadline forward. */
  close(withinS?: number): Promise<void>;
}

export const BUILT_CLIENT_DIR = join(packageRoot(), 'dist', 'client');
const SPARE_TRACKS = 3;

/** The game, its API and its sockets on one port. Colyseus's matchmaker is global: run one at a time in a process. */
export async function startServer(options: ServerOptions): Promise<RunningServer> {
  const { dataDir, databaseUrl, redisUrl, name = generateId(), publicUrl, chat: hasChat = true } = options;
  const log = createLog(options.logLevel ?? 'warn');
  const metrics = new Metrics();
  const limits = { ...DEFAULT_LIMITS, ...options.limits };
  const addressOf = addressReader(options.trustProxy ?? []);
  const themes = await loadThemes(dataDir);
  const cars = await loadCars(dataDir);
  const store = await openStore(dataDir, { databaseUrl, onError: () => metrics.storeErrors.inc() });
  if ((options.starterTracks ?? true) && (await store.tracks.isEmpty())) await fillGallery(store.tracks);
  const cluster = await (redisUrl ? Cluster.connect(redisUrl, log) : undefined)?.catch(async (error: unknown) => {
    await store.close();
    throw error;
  });
  const pool = new GeneratorPool({ metrics });
  const files = new FileThread();
  const writer = new RecordWriter(store, log);
  const rooms = new OpenRooms(limits, metrics);
  const parts = { name, pool, store, themes, cars, writer, rooms, cluster, limits, addressOf, metrics, log };
  metrics.gauge('unsaved_results', 'Laps and races that the store has yet to take.', () => writer.unsaved);

  const listener = new Listener();
  const sockets = new Sockets(listener.http, parts);
  const invites = { hasChat, publicUrl, lanUrls: () => listener.lanUrls };
  listener.http.on(
    'request',
    createApp({ ...parts, ...invites, sockets, files }, options.clientDir ?? BUILT_CLIENT_DIR),
  );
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
  const gameHost: GameHost = {
    tracks: new TrackStock({ ...parts, trackId, spares: SPARE_TRACKS, seed: randomUUID() }),
    records: writer,
    hasChat,
    timings: { ...TIMINGS, ...options.timings },
    logError: (error, message) => log[error instanceof PoolBusyError ? 'warn' : 'error']({ err: error }, message),
  };
  defineRooms(game, { ...parts, host: gameHost });
  rooms.watch();
  const stopSweeps = startSweeps(store, log);

  const stop = async (): Promise<void> => {
    stopSweeps();
    await game.gracefullyShutdown(false);
    clearMatchmakerTimers();
    await cluster?.leave();
    await Promise.all([listener.close(), writer.close(() => rooms.drainLeftS > 0)]);
    await Promise.all([pool.close(), files.close(), store.close()]);
  };
  let stopping: Promise<void> | undefined;
  const close = async (withinS = 0): Promise<void> => {
    await rooms.drain(withinS);
    await (stopping ??= stop());
  };

  try {
    await matchMaker.accept();
    const address = await listener.listen(options.port, options.host);
    await cluster?.join(name, address);
  } catch (error) {
    await close();
    throw error;
  }
  return { url: listener.url, lanUrls: listener.lanUrls, log, close };
}
