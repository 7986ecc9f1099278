import type { Landscape, LandscapeRequest } from './landscape.ts';

interface Running {
  worker: Worker;
  started: Promise<unknown>;
}

/** Makes landscapes in a worker, one at a time. */
export class LandscapeLoader {
  private running: Running | undefined;
  private abandon: (() => void) | undefined;

  /** Resolves once the worker runs, or has failed to. Until then it gets nowhere while this thread is blocked. */
  async warmUp(): Promise<void> {
    await this.run().started;
  }

  /** Gives undefined if a newer request, or `cancel`, comes first. */
  load(request: LandscapeRequest): Promise<Landscape | undefined> {
    this.cancel();
    const { worker } = this.run();
    return new Promise((resolve, reject) => {
      this.abandon = () => resolve(undefined);
      worker.onmessage = ({ data }: MessageEvent<Landscape | 'started'>) => {
        if (data === 'started') return;
        this.abandon = undefined;
        resolve(data);
      };
      worker.onerror = ({ message }) => {
        reject(new Error(`The scenery could not be made: ${message || 'its script did not load'}.`));
        this.stop();
      };
      worker.postMessage(request);
    });
  }

  /** An idle worker is kept. A busy one cannot be interrupted, only ended. */
  cancel(): void {
    if (this.abandon) this.stop();
  }

  stop(): void {
    const worker = this.running?.worker;
    if (worker) {
      worker.onmessage = worker.onerror = null;
      worker.terminate();
    }
    this.abandon?.();
    this.running = this.abandon = undefined;
  }

  private run(): Running {
    if (this.running) return this.running;
    const worker = new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' });
    const started = new Promise((resolve) => {
      worker.addEventListener('message', resolve);
      worker.addEventListener('error', resolve);
    });
    // The next request then tries a new one, and reports it if that fails too.
    worker.onerror = () => this.stop();
    return (this.running = { worker, started });
  }
}
