import { setTimeout as sleep } from 'node:timers/promises';
import type { Logger } from 'pino';
import type { PlayerPace } from '../../../shared/src/field/player-pace.ts';
import { packPoses } from '../../../shared/src/replay/pack-poses.ts';
import type { Poses } from '../../../shared/src/replay/poses.ts';
import type { DrivenLap } from '../store/laps.ts';
import type { StoreParts } from '../store/parts.ts';
import type { DrivenRace } from '../store/races.ts';
import { WriteQueue, type QueueLimits } from './write-queue.ts';

/** For results that the store has yet to take, however short the drain. */
const LEAST_DRAIN_MS = 10_000;
const DRAIN_CHECK_MS = 20;

/** Takes laps and races from rooms and sees them into the store, whatever becomes of the room. */
export class Archive {
  private readonly store: StoreParts;
  private readonly log: Logger;
  private readonly queue: WriteQueue;
  private unsettled = 0;

  constructor(store: StoreParts, log: Logger, limits?: Partial<QueueLimits>) {
    this.store = store;
    this.log = log;
    this.queue = new WriteQueue(log, limits);
  }

  /** How many laps and races are not saved yet. */
  get unsaved(): number {
    return this.unsettled;
  }

  /** Undefined if the player has none, or the store cannot say. */
  findPace(keyHash: string): Promise<PlayerPace | undefined> {
    return this.store.paces.find(keyHash).catch((error: unknown) => {
      this.log.warn({ err: error }, 'a pace was not read');
      return undefined;
    });
  }

  /** Resolves once the lap is on the disk, to whether its player still exists. Rejects if it is given up. */
  saveLap(lap: DrivenLap, poses: Poses): Promise<boolean> {
    return this.save(packPoses(poses), (packed) => this.store.laps.put(lap, packed));
  }

  /** As `saveLap`, and resolves to the slots whose players still exist. */
  saveRace(race: DrivenRace, poses: Poses): Promise<number[]> {
    return this.save(packPoses(poses), (packed) => this.store.races.put(race, packed));
  }

  /** Call after the rooms have closed, and before the store does. Waits a while for what is unsaved, or while `hasTime`. */
  async close(hasTime = (): boolean => false): Promise<void> {
    const endMs = performance.now() + LEAST_DRAIN_MS;
    while (this.unsettled > 0 && (performance.now() < endMs || hasTime())) await sleep(DRAIN_CHECK_MS);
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
}
