import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import type { AddressInfo } from 'node:net';
import { matchMaker } from '@colyseus/core';
import { Redis, type RedisOptions } from 'ioredis';
import type { Logger } from 'pino';
import { ForgivingPresence } from './presence.ts';
import { RoomDirectory } from './room-directory.ts';

/** A process, as the others know it. */
export interface Member {
  name: string;
  host: string;
  port: number;
  /** Proves to this process that a relayed socket comes from the cluster. */
  secret: string;
}

const MEMBERS_KEY = 'hairpin:members';
const aliveKey = (processId: string): string => `hairpin:alive:${processId}`;
const BEAT_MS = 1000;
/** A process that has been silent this long is taken for dead. If it is not, it lists its rooms again. */
const DEAD_AFTER_MS = 5000;

/** While Redis is away or silent, commands fail at once instead of piling up. */
const FAIL_FAST = {
  enableOfflineQueue: false,
  maxRetriesPerRequest: 0,
  socketTimeout: 3000,
  connectTimeout: 3000,
  retryStrategy: () => 500,
  keepAlive: 10_000,
  // The presence renews the subscriptions that it still wants.
  autoResubscribe: false,
} satisfies RedisOptions;

/** This process's part in a game of many: Colyseus's presence and driver, and a heartbeat that keeps them true. */
export class Cluster {
  readonly presence: ForgivingPresence;
  readonly directory: RoomDirectory;
  readonly secret = randomUUID();
  readonly #redis: Redis;
  readonly #log: Logger;
  #members: Member[] = [];
  #timer: NodeJS.Timeout | undefined;
  #wasConnected = true;
  #reconnectedAtMs = -Infinity;

  private constructor(redis: Redis, log: Logger) {
    this.#redis = redis;
    this.#log = log;
    this.presence = new ForgivingPresence(redis);
    this.directory = new RoomDirectory(redis);
    // Redis may have come back from an old snapshot.
    redis.on('ready', () => (this.directory.isStale = true));
  }

  static async connect(url: string, log: Logger): Promise<Cluster> {
    const redis = new Redis(url, FAIL_FAST);
    try {
      await once(redis, 'ready');
    } catch (error) {
      redis.disconnect();
      const { message, code } = error as NodeJS.ErrnoException;
      throw new Error(`Cannot reach Redis at ${new URL(url).host}: ${message || code}.`, { cause: error });
    }
    const cluster = new Cluster(redis, log);
    await cluster.presence.listening();
    cluster.presence.onReconnect(() => (cluster.#reconnectedAtMs = performance.now()));
    return cluster;
  }

  /** After Redis returns, the others need time to find it and list their rooms. Until then their silence means nothing. */
  get seesWholeGame(): boolean {
    const untroubledMs = performance.now() - Math.max(this.#reconnectedAtMs, this.directory.failedAtMs);
    return this.presence.isConnected && untroubledMs > DEAD_AFTER_MS;
  }

  /** Tells the others where this process listens, and goes on telling them. */
  async join(name: string, { address, port }: AddressInfo): Promise<void> {
    // Listening on every address, it gives the one by which it reaches Redis.
    const host = ['0.0.0.0', '::'].includes(address) ? (this.#redis.stream.localAddress ?? address) : address;
    const self = JSON.stringify({ name, host, port, secret: this.secret } satisfies Member);
    this.#timer = setInterval(() => void this.#beat(self), BEAT_MS);
    await this.#beat(self);
  }

  /** A living process of this name. Rejects if that cannot be known. */
  async find(name: string): Promise<Member | undefined> {
    const isWanted = (member: Member): boolean => member.name === name;
    // Redis may be away, or back with nothing in it yet.
    const known = this.#members.find(isWanted);
    try {
      return (await this.#roll()).living.find(isWanted) ?? known;
    } catch (error) {
      if (known) return known;
      throw error;
    }
  }

  async leave(): Promise<void> {
    clearInterval(this.#timer);
    this.presence.shutdown();
    await this.#forget(matchMaker.processId).catch(() => undefined);
    this.#redis.disconnect();
  }

  async #beat(self: string): Promise<void> {
    const { processId } = matchMaker;
    try {
      await this.#redis.set(aliveKey(processId), '', 'PX', DEAD_AFTER_MS);
      const wasForgotten = (await this.#redis.hset(MEMBERS_KEY, processId, self)) === 1;
      if (wasForgotten || this.directory.isStale) await this.directory.restore(processId);
      if (this.seesWholeGame && !wasForgotten) await this.#forgetTheSilent();
      if (!this.#wasConnected) this.#log.warn('Redis is back');
      this.#wasConnected = true;
    } catch (error) {
      if (this.#wasConnected) this.#log.error({ err: error }, 'Redis is away; this process carries on alone');
      this.#wasConnected = false;
    }
  }

  async #forgetTheSilent(): Promise<void> {
    const { living, deadIds } = await this.#roll();
    this.#members = living;
    for (const id of deadIds) {
      await this.#forget(id);
      this.#log.warn({ processId: id }, 'a process has fallen silent; its rooms are unlisted');
    }
  }

  async #roll(): Promise<{ living: Member[]; deadIds: string[] }> {
    const members = Object.entries(await this.#redis.hgetall(MEMBERS_KEY));
    const signs = members.length > 0 ? await this.#redis.mget(members.map(([id]) => aliveKey(id))) : [];
    return {
      living: members.filter((_, i) => signs[i] !== null).map(([, member]) => JSON.parse(member) as Member),
      deadIds: members.filter((_, i) => signs[i] === null).map(([id]) => id),
    };
  }

  /** Membership goes last, so that a process that was only slow sees that it must list its rooms again. */
  async #forget(processId: string): Promise<void> {
    await this.directory.cleanup(processId);
    await matchMaker.stats.excludeProcess(processId);
    await this.#redis.del(aliveKey(processId));
    await this.#redis.hdel(MEMBERS_KEY, processId);
  }
}
