import { wrap, type Remote } from 'comlink';
import type { HostWorker } from './worker/host-worker.ts';

let started: { host: Remote<HostWorker>; failure: Promise<never> } | undefined;

/** Asks the page's worker, which starts at the first question. Rejects if it cannot load, and starts anew next time. */
export function askWorker<Answer>(ask: (host: Remote<HostWorker>) => Promise<Answer>): Promise<Answer> {
  if (!started) {
    const worker = new Worker(new URL('./worker/host-worker.ts', import.meta.url), { type: 'module' });
    const failure = new Promise<never>((_, reject) => {
      worker.onerror = (event) => {
        // That kind is an exception in a worker that goes on running.
        if (event instanceof ErrorEvent) return;
        started = undefined;
        reject(new Error('The worker did not load.'));
      };
    });
    started = { host: wrap<HostWorker>(worker), failure };
  }
  return Promise.race([ask(started.host), started.failure]);
}
