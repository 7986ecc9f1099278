import { TICK_MS } from '../../../shared/src/protocol/input.ts';
import type { Metrics } from '../metrics.ts';

/** After a longer stall the lost time is given up, as catching up would only prolong it. */
const MOST_TICKS_BEHIND = 5;

/**
 * One timer for every room's tick. Colyseus gives each room an interval of whole milliseconds, which wakes the process
 * once for each room and starts ticks anything up to a tick late.
 */
export class TickLoop {
  readonly #metrics: Metrics;
  readonly #listeners = new Set<() => boolean>();
  #dueMs = 0;
  #timer: NodeJS.Timeout | undefined;

  constructor(metrics: Metrics) {
    this.#metrics = metrics;
  }

  /** Calls `tick`, which must not throw, every tick until it returns false. */
  add(tick: () => boolean): void {
    this.#listeners.add(tick);
    if (this.#timer) return;
    this.#dueMs = performance.now() + TICK_MS;
    this.#timer = setTimeout(this.#beat, TICK_MS);
  }

  readonly #beat = (): void => {
    const startMs = performance.now();
    let lastStartMs = startMs;
    let left = this.#listeners.size;
    for (const tick of this.#listeners) {
      if (--left === 0) lastStartMs = performance.now();
      if (!tick()) this.#listeners.delete(tick);
    }
    const nowMs = performance.now();
    this.#metrics.tickLateSeconds.observe(Math.max(0, lastStartMs - this.#dueMs) / 1000);
    this.#metrics.tickSeconds.observe((nowMs - startMs) / 1000);
    this.#dueMs = Math.max(this.#dueMs + TICK_MS, nowMs - MOST_TICKS_BEHIND * TICK_MS);
    // Even when behind, sockets get their turn between ticks.
    const waitMs = Math.max(1, Math.ceil(this.#dueMs - nowMs));
    this.#timer = this.#listeners.size > 0 ? setTimeout(this.#beat, waitMs) : undefined;
  };
}
