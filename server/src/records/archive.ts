import { setTimeout as sleep } from 'node:timers/promises';
import type { Logger } from 'pino';
import { packPoses } from '../../../shared/src/replay/pack-poses.ts';
import type { Poses } from '../../../shared/src/replay/poses.ts';
import type { DrivenLap } from '../store/laps.ts';
import type { StoreParts } from '../store/parts.ts';
import type { DrivenRace } from '../store/races.ts';
import { WriteQueue, type QueueLimits } from './write-queue.ts';

const FIRST_SWEEP_MS = 60_000;
const SWEEP_EVERY_MS = 6 * 3_600_000;
const DRAIN_S = 10;
const DRAIN_CHECK_MS = 20;

/** Takes laps and races from rooms and sees them into the store, whatever becomes of the room. Also sweeps the store. */
export class Archive {
  private readonly store: StoreParts;
  private readonly log: Logger;
  private readonly queue: WriteQueue;
  private sweepTimer: NodeJS.Timeout;
  private unsettled = 0;

  constructor(store: StoreParts, log: Logger, limits?: Partial<QueueLimits>) {
    this.store = store;
    this.log = log;
    this.queue = new WriteQueue(log, limits);
    this.sweepTimer = this.sweepIn(FIRST_SWEEP_MS);
  }

  /** How many laps and races are not saved yet. */
  get unsaved(): number {
    return this.unsettled;
  }

  /** Resolves once the lap is on the disk, to whether its player still exists. Rejects if it is given up. */
  saveLap(lap: DrivenLap, poses: Poses): Promise<boolean> {
    return this.save(packPoses(poses), (packed) => this.store.laps.put(lap, packed));
  }

  /** As `saveLap`, and resolves to the slots whose players still exist. */
  saveRace(race: DrivenRace, poses: Poses): Promise<number[]> {
    return this.save(packPoses(poses), (packed) => this.store.races.put(race, packed));
  }

  /** Call after the rooms have closed, and before the store does. Waits up to `drainS` for what is not saved yet. */
  async close(drainS = DRAIN_S): Promise<void> {
    clearTimeout(this.sweepTimer);
    const endMs = performance.now() + 1000 * drainS;
    while (this.unsettled > 0 && performance.now() < endMs) await sleep(DRAIN_CHECK_MS);
    this.queue.close();
  }

  private async save<Result>(
    packing: Promise<Uint8Array>,
    commit: (packed: Uint8Array) => Promise<Result>,
  ): Promise<Result> {
    this.unsettled++;
    try {
      const packed = await packing;
      return await this.queue.add(packed.length, () => commit(packed));
    } catch (error) {
      this.log.error({ err: error }, 'a result is lost');
      throw error;
    } finally {
      this.unsettled--;
    }
  }

  private sweepIn(delayMs: number): NodeJS.Timeout {
    return setTimeout(() => {
      this.sweepTimer = this.sweepIn(SWEEP_EVERY_MS);
      this.store.sweep(new Date()).then(
        (swept) => this.log.info(swept, 'store swept'),
        (error: unknown) => this.log.warn({ err: error }, 'store not swept'),
      );
    }, delayMs).unref();
  }
}
