import { availableParallelism } from 'node:os';
import { Presets, SingleBar } from 'cli-progress';
import { GenerationError } from '../../../shared/src/generator/errors.ts';
import { LONGEST_SEED, type Generated } from '../../../shared/src/protocol/generator.ts';
import { GeneratorPool } from '../workers/pool.ts';
import type { Job } from './generator-options.ts';

export const MOST_TRACKS = 10_000;

const MOST_THREADS = 8;
const PROGRESS_FROM_COUNT = 10;
const LOG_EVERY_MS = 5000;

/** The first is the seed itself, and the rest are numbered after it: S, S-2, S-3. */
function seedOf(seed: string, index: number): string {
  const suffix = index === 0 ? '' : `-${index + 1}`;
  return seed.slice(0, LONGEST_SEED - suffix.length) + suffix;
}

/** Generates tracks on every core, with a progress bar, and yields them in order. A seed that fails yields its error. */
export async function* generateBatch(
  { settings, surfaces }: Job,
  count: number,
): AsyncGenerator<Generated | GenerationError> {
  const threads = Math.min(count, availableParallelism(), MOST_THREADS);
  const pool = new GeneratorPool({ threads });
  const pending: Promise<Generated | Error>[] = [];
  const bar = new SingleBar(
    {
      format: '{bar} {value}/{total} tracks, {eta_formatted} left',
      noTTYOutput: true,
      notTTYSchedule: LOG_EVERY_MS,
      linewrap: true,
    },
    Presets.shades_classic,
  );
  if (count >= PROGRESS_FROM_COUNT) bar.start(count, 0);
  try {
    for (let done = 0, begun = 0; done < count; done++) {
      for (; begun < Math.min(count, done + 2 * threads); begun++) {
        const options = { ...settings, seed: seedOf(settings.seed, begun) };
        pending.push(pool.generate(options, surfaces).catch((error: Error) => error));
      }
      const outcome = await pending.splice(0, 1)[0];
      if (outcome instanceof Error && !(outcome instanceof GenerationError)) throw outcome;
      bar.increment();
      yield outcome;
    }
  } finally {
    bar.stop();
    await pool.close();
  }
}
