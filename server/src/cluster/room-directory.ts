import { LocalDriver, type IRoomCache, type MatchMakerDriver, type SortOptions } from '@colyseus/core';
import { RedisDriver } from '@colyseus/redis-driver';
import type { Redis } from 'ioredis';

type Changes = Parameters<MatchMakerDriver['update']>[1];

/**
 * Every process's rooms, in Redis, with this process's own kept in memory too. While Redis is away the process carries
 * on with those alone, and `restore` puts them back when it returns.
 */
export class RoomDirectory implements MatchMakerDriver {
  /** Redis has missed a change. */
  isStale = false;
  /** A command can fail while its connection still counts as ready. */
  failedAtMs = -Infinity;
  readonly #redis: Redis;
  readonly #own = new LocalDriver();
  #shared: RedisDriver;

  constructor(redis: Redis) {
    this.#redis = redis;
    this.#shared = new RedisDriver(redis);
  }

  async has(roomId: string): Promise<boolean> {
    return (await this.findByIds([roomId])).size > 0;
  }

  query(conditions: Partial<IRoomCache>, order?: SortOptions): Promise<IRoomCache[]> {
    return this.#read((driver) => driver.query(conditions, order));
  }

  async findOne(conditions: Partial<IRoomCache>, order?: SortOptions): Promise<IRoomCache> {
    const own = conditions.roomId === undefined ? undefined : await this.#own.findOne(conditions);
    return own ?? this.#read((driver) => driver.findOne(conditions, order));
  }

  findByIds(roomIds: string[]): Promise<Map<string, IRoomCache>> {
    return this.#read((driver) => driver.findByIds(roomIds));
  }

  persist(room: IRoomCache, isNew: boolean = false): Promise<boolean> {
    if (isNew && !this.#own.has(room.roomId)) this.#own.persist(room, true);
    // A late change must not list a room again after it has closed.
    return this.#write(async () => this.#own.has(room.roomId) && this.#shared.persist(room));
  }

  update(room: IRoomCache, changes: Changes): Promise<boolean> {
    this.#own.update(room, changes);
    return this.persist(room);
  }

  remove(roomId: string): Promise<boolean> {
    return this.#write(async () => this.#own.remove(roomId) && this.#shared.remove(roomId));
  }

  async cleanup(processId: string): Promise<void> {
    await this.#write(() => this.#shared.cleanup(processId));
  }

  /** Makes Redis's list of this process's rooms the same as its own. */
  async restore(processId: string): Promise<void> {
    this.isStale = false;
    await this.#write(async () => {
      const closed = (await this.#shared.query({ processId })).filter(({ roomId }) => !this.#own.has(roomId));
      await Promise.all([
        ...closed.map(({ roomId }) => this.#shared.remove(roomId)),
        ...this.#own.rooms.map((room) => this.#shared.persist(room)),
      ]);
    });
  }

  clear(): Promise<void> {
    this.#own.clear();
    return this.#shared.clear();
  }

  /** The connection is the cluster's to close. */
  shutdown(): void {}

  async #read<Result>(ask: (driver: RedisDriver | LocalDriver) => Result | Promise<Result>): Promise<Result> {
    try {
      return await ask(this.#shared);
    } catch {
      this.#noteFailure();
      return ask(this.#own);
    }
  }

  async #write(change: () => Promise<unknown>): Promise<boolean> {
    try {
      await change();
      return true;
    } catch {
      this.#noteFailure();
      this.isStale = true;
      return false;
    }
  }

  #noteFailure(): void {
    this.failedAtMs = performance.now();
    // A `RedisDriver` keeps a listing that has failed, and answers every later query with it.
    this.#shared = new RedisDriver(this.#redis);
  }
}
