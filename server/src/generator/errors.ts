import type { RejectedCandidate } from '../../../shared/src/protocol/generator.ts';

/** The options cannot give a drivable track. The message says which to change. */
export class GenerationError extends Error {
  override readonly name = 'GenerationError';
  /** The last few candidates, if it came to trying any. */
  readonly rejected: RejectedCandidate[];

  constructor(message: string, rejected: RejectedCandidate[] = []) {
    super(message);
    this.rejected = rejected;
  }
}

/** The workers have too much to do; the same request may succeed later. */
export class PoolBusyError extends Error {
  override readonly name = 'PoolBusyError';
}
