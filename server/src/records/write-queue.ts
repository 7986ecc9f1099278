import { setTimeout as sleep } from 'node:timers/promises';
import type { Logger } from 'pino';

export interface QueueLimits {
  mostWrites: number;
  mostBytes: number;
  /** The pause after a failure. */
  retryMs: number;
}

const LIMITS: QueueLimits = { mostWrites: 20_000, mostBytes: 128 * 1024 * 1024, retryMs: 1000 };

interface Write {
  bytes: number;
  attempt(): Promise<void>;
  giveUp(error: Error): void;
}

/** Writes to the store, one at a time, each tried until it commits. They must be safe to repeat, and in any order. */
export class WriteQueue {
  private readonly log: Logger;
  private readonly limits: QueueLimits;
  private readonly waiting: Write[] = [];
  private bytes = 0;
  private isFailing = false;
  private isClosed = false;

  constructor(log: Logger, limits: Partial<QueueLimits> = {}) {
    this.log = log;
    this.limits = { ...LIMITS, ...limits };
  }

  /** Resolves once `commit` has. Rejects only if the queue is full or closed. */
  add<Result>(bytes: number, commit: () => Promise<Result>): Promise<Result> {
    if (this.isClosed) return Promise.reject(new Error('The server has stopped.'));
    if (this.waiting.length >= this.limits.mostWrites || this.bytes + bytes > this.limits.mostBytes) {
      return Promise.reject(new Error('Too many writes are waiting for the store.'));
    }
    return new Promise((resolve, giveUp) => {
      this.bytes += bytes;
      this.waiting.push({ bytes, giveUp, attempt: async () => resolve(await commit()) });
      if (this.waiting.length === 1) void this.work();
    });
  }

  /** Gives up whatever is still waiting. */
  close(): void {
    this.isClosed = true;
    const error = new Error('The server stopped before the store came back.');
    for (const write of this.waiting.splice(0)) write.giveUp(error);
  }

  private async work(): Promise<void> {
    while (this.waiting.length > 0) {
      const [write] = this.waiting;
      const hasCommitted = await this.attempt(write);
      if (this.isClosed) return;
      this.waiting.shift();
      // One that fails goes to the back, so that it cannot hold up the rest if the fault is its own.
      if (hasCommitted) this.bytes -= write.bytes;
      else this.waiting.push(write);
    }
  }

  private async attempt(write: Write): Promise<boolean> {
    try {
      await write.attempt();
      if (this.isFailing) this.log.info({ waiting: this.waiting.length - 1 }, 'the store is taking writes again');
      this.isFailing = false;
    } catch (error) {
      if (!this.isFailing) this.log.warn({ err: error }, 'a result is not saved yet; retrying');
      this.isFailing = true;
      await sleep(this.limits.retryMs, undefined, { ref: false });
    }
    return !this.isFailing;
  }
}
