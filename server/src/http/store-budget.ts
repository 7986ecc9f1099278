import type { Request } from 'express';
import { dayOf } from '../../../shared/src/catalog/daily.ts';
import { HttpError } from '../../../shared/src/catalog/http-error.ts';
import type { Limits } from '../limits.ts';
import type { Store } from '../store/store.ts';
import type { AddressOf } from './address.ts';

const MB = 1024 * 1024;
/** More than the rows and index entries of a player, a like or a gallery entry. */
const WRITE_BYTES = 4096;

/** Bounds what requests add to the store. Nothing is ever deleted to make room, and results are not refused. */
export class StoreBudget {
  readonly #store: Store;
  readonly #limits: Limits;
  readonly #addressOf: AddressOf;
  readonly #bytesToday = new Map<string, number>();
  #today = '';

  constructor(store: Store, limits: Limits, addressOf: AddressOf) {
    this.#store = store;
    this.#limits = limits;
    this.#addressOf = addressOf;
  }

  /** Call before a request writes, with the size of what it brings if that can be large. Throws if it may not. */
  async spend(request: Request, extraBytes = 0): Promise<void> {
    const address = this.#addressOf(request);
    // A full store still lets people take things back. That can leave a small row, so it is counted all the same.
    if (request.method !== 'DELETE' && (await this.#store.sizeBytes()) >= this.#limits.maxStoreMb * MB) {
      throw new HttpError(503, 'store_unavailable', 'This server’s store is full. Its owner has to make room.');
    }
    const today = dayOf(Date.now());
    if (today !== this.#today) this.#bytesToday.clear();
    this.#today = today;
    const { maxStoredMbPerDay } = this.#limits;
    const bytes = (this.#bytesToday.get(address) ?? 0) + WRITE_BYTES + extraBytes;
    if (bytes > maxStoredMbPerDay * MB) {
      const message = `At most ${maxStoredMbPerDay} MB a day can be stored from one address. Try again tomorrow.`;
      throw new HttpError(429, 'too_many_requests', message);
    }
    this.#bytesToday.set(address, bytes);
  }
}
