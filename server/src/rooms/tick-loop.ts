import { TICKS_PER_PATCH } from '../../../shared/src/game/game.ts';
import { TICK_MS } from '../../../shared/src/protocol/input.ts';
import type { Metrics } from '../metrics.ts';

/** After a longer stall the lost time is given up, as catching up would only prolong it. */
const MOST_TICKS_BEHIND = 5;
/** Rooms cost less in one group than spread over several, until the last of them has to wait for long. */
const FULL_GROUP = 16;

/** Neither function may throw. */
export interface TickingRoom {
  /** Runs `TICKS_PER_PATCH` ticks. False once the room has closed. */
  advance(): boolean;
  sendPatch(): void;
}

/**
 * One timer for every room. Colyseus gives each room an interval of whole milliseconds, which wakes the process once for
 * each room and starts ticks anything up to a tick late.
 *
 * Nobody sees a room between two patches, so it runs those ticks together when the patch is due, with its data in the
 * processor's cache. The rooms are in groups that take turns, one group to a tick. All in a group run before any sends,
 * as a write to a socket pushes the simulation's code out of that cache.
 */
export class TickLoop {
  readonly #metrics: Metrics;
  readonly #groups = Array.from({ length: TICKS_PER_PATCH }, () => new Set<TickingRoom>());
  #turn = 0;
  #dueMs = 0;
  #timer: NodeJS.Timeout | undefined;

  constructor(metrics: Metrics) {
    this.#metrics = metrics;
  }

  add(room: TickingRoom): void {
    const smallest = this.#groups.reduce((least, group) => (group.size < least.size ? group : least));
    (this.#groups.find(({ size }) => size < FULL_GROUP) ?? smallest).add(room);
    if (this.#timer) return;
    this.#dueMs = performance.now();
    this.#waitForNextTurn(this.#dueMs);
  }

  remove(room: TickingRoom): void {
    for (const group of this.#groups) group.delete(room);
    if (this.#groups.some(({ size }) => size > 0)) return;
    clearTimeout(this.#timer);
    this.#timer = undefined;
  }

  readonly #takeTurn = (): void => {
    const group = this.#groups[this.#turn];
    const startMs = performance.now();
    for (const room of group) if (!room.advance()) group.delete(room);
    for (const room of group) room.sendPatch();
    const nowMs = performance.now();
    this.#metrics.tickLateSeconds.observe(Math.max(0, nowMs - this.#dueMs) / 1000);
    this.#metrics.tickSeconds.observe((nowMs - startMs) / 1000);
    this.#timer = undefined;
    if (this.#groups.some(({ size }) => size > 0)) this.#waitForNextTurn(nowMs);
  };

  #waitForNextTurn(nowMs: number): void {
    do {
      this.#turn = (this.#turn + 1) % TICKS_PER_PATCH;
      this.#dueMs += TICK_MS;
    } while (this.#groups[this.#turn].size === 0);
    this.#dueMs = Math.max(this.#dueMs, nowMs - MOST_TICKS_BEHIND * TICK_MS);
    // Even when behind, sockets get their turn between ticks.
    this.#timer = setTimeout(this.#takeTurn, Math.max(1, Math.ceil(this.#dueMs - nowMs)));
  }
}
