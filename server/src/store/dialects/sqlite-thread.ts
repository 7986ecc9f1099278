import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import { workerBeside } from '../../threads.ts';
import type { Outcome, Statement } from './sqlite-worker.ts';

const WORKER = workerBeside(import.meta.url, 'sqlite-worker');

/** A connection whose statements run in a thread, since SQLite is synchronous and a race's tick cannot wait for a disk. */
export class SqliteThread {
  readonly #path: string;
  /** The thread answers in order. */
  readonly #unanswered: ((outcome: Outcome) => void)[] = [];
  #worker?: Worker;

  constructor(path: string) {
    this.#path = path;
  }

  /** Never rejects. */
  run(statement: Statement): Promise<Outcome> {
    return new Promise<Outcome>((resolve) => {
      (this.#worker ??= this.#start()).postMessage(statement);
      this.#unanswered.push(resolve);
    }).catch((error: Error) => ({ failure: error.message, cause: 'statement' }));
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
        for (const answer of this.#unanswered.splice(0)) answer({ failure, cause: 'file' });
      });
  }
}
