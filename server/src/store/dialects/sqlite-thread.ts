import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import type { DatabaseConnection, QueryResult } from 'kysely';
import { workerBeside } from '../../threads.ts';
import { StoreAwayError } from './away-error.ts';
import type { Outcome, Statement } from './sqlite-worker.ts';

const WORKER = workerBeside(import.meta.url, 'sqlite-worker');

/** A connection whose statements run in a thread, since SQLite is synchronous and a race's tick cannot wait for a disk. */
export class SqliteThread implements DatabaseConnection {
  readonly #path: string;
  /** The thread answers in order. */
  readonly #unanswered: ((outcome: Outcome) => void)[] = [];
  #worker?: Worker;

  constructor(path: string) {
    this.#path = path;
  }

  async executeQuery<Row>({ sql, parameters }: Statement): Promise<QueryResult<Row>> {
    const worker = (this.#worker ??= this.#start());
    const outcome = await new Promise<Outcome>((resolve) => {
      worker.postMessage({ sql, parameters } satisfies Statement);
      this.#unanswered.push(resolve);
    });
    if ('failure' in outcome) throw new (outcome.isAway ? StoreAwayError : Error)(outcome.failure);
    return outcome.result as QueryResult<Row>;
  }

  /** In one piece: nothing in the store is too large for that. */
  async *streamQuery<Row>(statement: Statement): AsyncIterableIterator<QueryResult<Row>> {
    yield await this.executeQuery(statement);
  }

  async close(): Promise<void> {
    if (!this.#worker) return;
    this.#worker.postMessage('close');
    await once(this.#worker, 'exit');
  }

  /** If the thread dies, the next statement starts another. */
  #start(): Worker {
    let failure = 'The database thread stopped.';
    return new Worker(WORKER, { workerData: this.#path })
      .on('message', (outcome: Outcome) => {
        // Under `node --watch`, a thread also reports the modules that it loads on this port.
        if ('result' in outcome || 'failure' in outcome) this.#unanswered.shift()?.(outcome);
      })
      .on('error', (error: Error) => (failure = error.message))
      .on('exit', () => {
        this.#worker = undefined;
        for (const answer of this.#unanswered.splice(0)) answer({ failure, isAway: true });
      });
  }
}
