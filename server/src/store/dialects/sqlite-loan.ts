import { setTimeout as sleep } from 'node:timers/promises';
import type { CompiledQuery, DatabaseConnection, QueryResult } from 'kysely';
import { StoreAwayError } from './away-error.ts';
import type { SqliteThread } from './sqlite-thread.ts';
import type { Outcome } from './sqlite-worker.ts';

/** A deferred transaction that later writes cannot wait for another process's lock, as what it has read may be stale. */
export const BEGIN = 'begin immediate';
export const COMMIT = 'commit';
export const ROLLBACK = 'rollback';

/** How long a statement waits for another process's lock. */
const LOCK_WAIT_MS = 5000;
const LOCK_RETRY_MS = 20;

/** A lock that is granted in the order of asking. */
export class Mutex {
  #last: Promise<void> = Promise.resolve();

  /** Resolves, once every earlier turn is over, to the function that ends this one. */
  async take(): Promise<() => void> {
    const before = this.#last;
    const turn: PromiseWithResolvers<void> = Promise.withResolvers();
    this.#last = turn.promise;
    await before;
    return turn.resolve;
  }
}

/**
 * One borrower's use of the one connection, which it has to itself for a statement or a whole transaction. It waits
 * for another process's lock out of turn, where SQLite's own wait would hold up every read behind it.
 */
export class SqliteLoan implements DatabaseConnection {
  readonly #thread: SqliteThread;
  readonly #mutex: Mutex;
  /** Set while a transaction keeps the turn. */
  #endTurn: (() => void) | undefined;

  constructor(thread: SqliteThread, mutex: Mutex) {
    this.#thread = thread;
    this.#mutex = mutex;
  }

  async executeQuery<Row>(query: CompiledQuery): Promise<QueryResult<Row>> {
    const endMs = performance.now() + LOCK_WAIT_MS;
    for (;;) {
      const outcome = await this.#attempt(query);
      if ('result' in outcome) return outcome.result as QueryResult<Row>;
      if (outcome.cause === 'statement') throw new Error(outcome.failure);
      if (outcome.cause === 'file' || performance.now() > endMs) throw new StoreAwayError(outcome.failure);
      await sleep(LOCK_RETRY_MS);
    }
  }

  /** In one piece: nothing in the store is too large for that. */
  async *streamQuery<Row>(query: CompiledQuery): AsyncIterableIterator<QueryResult<Row>> {
    yield await this.executeQuery(query);
  }

  async #attempt({ sql, parameters }: CompiledQuery): Promise<Outcome> {
    const isInTransaction = this.#endTurn !== undefined;
    const endTurn = this.#endTurn ?? (await this.#mutex.take());
    const outcome = await this.#thread.run({ sql, parameters, isInTransaction });
    const isDone = 'result' in outcome;
    // A commit that fails is followed by a rollback.
    const keepsTurn = isInTransaction ? sql !== ROLLBACK && !(sql === COMMIT && isDone) : sql === BEGIN && isDone;
    this.#endTurn = keepsTurn ? endTurn : undefined;
    if (!keepsTurn) endTurn();
    return outcome;
  }
}
