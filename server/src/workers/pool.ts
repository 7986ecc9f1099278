import { availableParallelism } from 'node:os';
import { Piscina } from 'piscina';
import type { CarModel } from '../../../shared/src/cars/car-model.ts';
import type { NoTrack } from '../../../shared/src/catalog/jobs.ts';
import { GenerationError } from '../../../shared/src/generator/errors.ts';
import type { Generated, GenerateOptions, Verdict } from '../../../shared/src/protocol/generator.ts';
import type { Medals } from '../../../shared/src/protocol/records.ts';
import type { TrackBundle } from '../../../shared/src/protocol/track-bundle.ts';
import type { RoamPlan } from '../../../shared/src/roam/plan.ts';
import type { Surfaces } from '../../../shared/src/track/surfaces.ts';
import type { TrackData } from '../../../shared/src/track/track-data.ts';
import type { Metrics } from '../metrics.ts';
import { workerBeside } from '../threads.ts';

export interface PoolOptions {
  threads?: number;
  /** How many tasks may wait for a thread before more are refused. */
  maxQueue?: number;
  /** For one task, from when a thread takes it up. */
  timeLimitMs?: number;
  /** The module that does the work. */
  worker?: URL;
  metrics?: Metrics;
}

/** The workers have too much to do; the same request may succeed later. */
export class PoolBusyError extends Error {
  override readonly name = 'PoolBusyError';
}

const WORKER = workerBeside(import.meta.url, 'worker');
/** One core is left to the races. */
const DEFAULT_THREADS = Math.max(1, Math.min(4, availableParallelism() - 1));
/** A classroom can ask at once. */
const MAX_QUEUE = 48;
const WORKER_HEAP_MB = 512;

/** Runs the slow work on tracks in worker threads, so that it never stalls a race. */
export class GeneratorPool {
  readonly #piscina: Piscina;
  readonly #maxQueue: number;
  readonly #timeLimitMs: number;
  /** Piscina's own limit does not count tasks that can be aborted, and their time limit would run while they wait. */
  readonly #waiting: (() => void)[] = [];
  readonly #metrics: Metrics | undefined;
  #idleThreads: number;
  #isClosed = false;

  constructor(options: PoolOptions = {}) {
    const { threads = DEFAULT_THREADS, maxQueue = MAX_QUEUE, timeLimitMs = 60_000, worker = WORKER, metrics } = options;
    this.#metrics = metrics;
    metrics?.gauge('generation_queue', 'Tasks waiting for a thread.', () => this.#waiting.length);
    this.#maxQueue = maxQueue;
    this.#timeLimitMs = timeLimitMs;
    this.#idleThreads = threads;
    this.#piscina = new Piscina({
      filename: worker.href,
      minThreads: 1,
      maxThreads: threads,
      idleTimeout: 60_000,
      resourceLimits: { maxOldGenerationSizeMb: WORKER_HEAP_MB },
    });
    // A worker that dies while idle is replaced and no task is lost, but an unheard event would end the process.
    this.#piscina.on('error', (error: Error) => process.emitWarning(error));
  }

  async generate(options: GenerateOptions, surfaces?: Surfaces): Promise<Generated> {
    const stopTimer = this.#metrics?.generationSeconds.startTimer();
    try {
      const result = await this.#run<Generated | NoTrack>('generate', options, surfaces);
      stopTimer?.();
      for (const [reason, count] of Object.entries(result.rejectionCounts)) {
        this.#metrics?.rejections.inc({ reason }, count);
      }
      if ('refusal' in result) throw new GenerationError(result.refusal, result);
      return result;
    } catch (error) {
      this.#metrics?.generationFailures.inc();
      throw error;
    }
  }

  validate(data: TrackData, surfaces?: Surfaces): Promise<Verdict> {
    return this.#run('validate', data, surfaces);
  }

  racingLine(data: TrackData, surfaces?: Surfaces, car?: CarModel): Promise<number[]> {
    return this.#run('racingLine', data, surfaces, car);
  }

  medals(data: TrackData, surfaces?: Surfaces, car?: CarModel): Promise<Medals> {
    return this.#run('medals', data, surfaces, car);
  }

  roamPlan(bundle: Omit<TrackBundle, 'line'>): Promise<RoamPlan> {
    return this.#run('roamPlan', bundle, bundle.theme.surfaces);
  }

  /** Stops the threads. Unfinished tasks fail. */
  async close(): Promise<void> {
    this.#isClosed = true;
    await this.#piscina.destroy();
  }

  async #run<Result>(name: string, input: unknown, surfaces: Surfaces | undefined, car?: CarModel): Promise<Result> {
    await this.#takeThread();
    const signal = AbortSignal.timeout(this.#timeLimitMs);
    try {
      if (this.#isClosed) throw new Error('The pool is closed.');
      return (await this.#piscina.run({ input, surfaces, car }, { name, signal })) as Result;
    } catch (error) {
      if (this.#isClosed) throw new PoolBusyError('The track generator is shutting down.');
      if (!signal.aborted) throw error;
      throw new GenerationError(`The work took over ${this.#timeLimitMs / 1000} s. Try a shorter or simpler track.`);
    } finally {
      const next = this.#waiting.shift();
      if (next) next();
      else this.#idleThreads++;
    }
  }

  async #takeThread(): Promise<void> {
    if (this.#idleThreads > 0) this.#idleThreads--;
    else if (this.#waiting.length < this.#maxQueue) await new Promise<void>((resolve) => this.#waiting.push(resolve));
    else throw new PoolBusyError('The track generator is busy. Try again in a moment.');
  }
}
