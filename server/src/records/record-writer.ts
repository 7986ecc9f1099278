import { randomBytes } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Logger } from 'pino';
import { updatedRecord, type Career, type CupRecord } from '../../../shared/src/career/cup-record.ts';
import type { PlayerPace } from '../../../shared/src/field/player-pace.ts';
import type { LapToSave, RaceToSave, RecordStore, Signer } from '../../../shared/src/game/host.ts';
import { packPoses } from '../../../shared/src/replay/pack-poses.ts';
import type { Poses } from '../../../shared/src/replay/poses.ts';
import type { StoreParts } from '../store/parts.ts';
import { WriteQueue, type QueueLimits } from './write-queue.ts';

/** Random, so that it says nothing of its room, and cannot be guessed. */
const ID_BYTES = 10;

export const REPLAY_ID = new RegExp(`^[0-9a-f]{${2 * ID_BYTES}}$`);

/** For results that the store has yet to take, however short the drain. */
const LEAST_DRAIN_MS = 10_000;
const DRAIN_CHECK_MS = 20;
/** A join waits for a career. */
const READ_WITHIN_MS = 5000;

/** A player's cups that are on their way to the store. */
interface UnsavedCups {
  /** By the cup's id. */
  latest: Map<string, CupRecord>;
  writes: number;
}

/** Writes rooms' laps, races and cups to the store, even after a room has closed. */
export class RecordWriter implements RecordStore {
  private readonly store: StoreParts;
  private readonly log: Logger;
  private readonly queue: WriteQueue;
  /** By the player's key. */
  private readonly unsavedCups = new Map<string, UnsavedCups>();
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

  findPace(keyHash: string, car: string): Promise<PlayerPace | undefined> {
    return this.store.paces.find(keyHash, car).catch((error: unknown) => {
      this.log.warn({ err: error }, 'a pace was not read');
      return undefined;
    });
  }

  async findCareer(keyHash: string): Promise<Career> {
    const tooSlow = sleep(READ_WITHIN_MS, undefined, { ref: false }).then(() =>
      Promise.reject(new Error('The store did not answer.')),
    );
    // Before the read, which may miss a write that commits meanwhile.
    const unsaved = this.unsavedCups.get(keyHash);
    const career = await Promise.race([this.store.careers.find(keyHash), tooSlow]);
    if (!career) return {};
    unsaved?.latest.forEach((record, cupId) => (career[cupId] = updatedRecord(career[cupId], record)));
    return career;
  }

  saveCup(signer: Signer, cupId: string, record: CupRecord): Promise<boolean> {
    const unsaved = this.unsavedCups.get(signer.keyHash) ?? { latest: new Map<string, CupRecord>(), writes: 0 };
    this.unsavedCups.set(signer.keyHash, unsaved);
    unsaved.latest.set(cupId, updatedRecord(unsaved.latest.get(cupId), record));
    unsaved.writes++;
    // The queue retries in any order, so each write takes the latest record, or an earlier race could undo a later one.
    const commit = (): Promise<boolean> => this.store.careers.put(signer, cupId, unsaved.latest.get(cupId) ?? record);
    return this.save(Promise.resolve(new Uint8Array()), commit).finally(() => {
      if (--unsaved.writes === 0) this.unsavedCups.delete(signer.keyHash);
    });
  }

  saveLap(lap: LapToSave, poses: Poses): Promise<boolean> {
    const dated = { ...lap, setAt: new Date().toISOString() };
    return this.save(packPoses(poses), (packed) => this.store.laps.put(dated, packed));
  }

  async saveRace(race: RaceToSave, poses: Poses): Promise<{ replayId: string; keptSlots: number[] }> {
    const id = randomBytes(ID_BYTES).toString('hex');
    const dated = { ...race, id, header: { ...race.header, recordedAt: new Date().toISOString() } };
    const keptSlots = await this.save(packPoses(poses), (packed) => this.store.races.put(dated, packed));
    return { replayId: id, keptSlots };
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
