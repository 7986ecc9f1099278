import type { RejectedCandidate, Rejections } from '../protocol/generator.ts';

/** The options cannot give a drivable track. The message says which to change. */
export class GenerationError extends Error implements Rejections {
  override readonly name = 'GenerationError';
  readonly rejected: RejectedCandidate[];
  readonly rejectionCounts: Record<string, number>;

  constructor(message: string, { rejected = [], rejectionCounts = {} }: Partial<Rejections> = {}) {
    super(message);
    this.rejected = rejected;
    this.rejectionCounts = rejectionCounts;
  }
}
