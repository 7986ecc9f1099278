import { randomUUID } from 'node:crypto';
import type { GenerateOptions, SeededOptions } from '../../../shared/src/protocol/generator.ts';

/** The generator has no randomness of its own, so options with no seed get one here. */
export function withSeed({ seed = randomUUID().slice(0, 8), ...options }: GenerateOptions): SeededOptions {
  return { ...options, seed };
}
