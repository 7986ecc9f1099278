import type { Logger } from 'pino';
import type { StoreParts } from '../store/parts.ts';

const FIRST_SWEEP_MS = 60_000;
const SWEEP_EVERY_MS = 6 * 3_600_000;

/** Sweeps the store from time to time, until the function that this gives is called. */
export function startSweeps(store: StoreParts, log: Logger): () => void {
  let timer = setTimeout(sweep, FIRST_SWEEP_MS).unref();
  function sweep(): void {
    timer = setTimeout(sweep, SWEEP_EVERY_MS).unref();
    store.sweep(new Date()).then(
      (swept) => log.info(swept, 'store swept'),
      (error: unknown) => log.warn({ err: error }, 'store not swept'),
    );
  }
  return () => clearTimeout(timer);
}
