import type { Landscape, LandscapeRequest } from './landscape.ts';

/** Makes landscapes in a worker, one at a time. */
export class LandscapeLoader {
  private worker: Worker | undefined;
  private abandon: (() => void) | undefined;

  /** Gives undefined if a newer request, or `stop`, comes first. */
  load(request: LandscapeRequest): Promise<Landscape | undefined> {
    if (this.abandon) this.stop();
    const worker = (this.worker ??= new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' }));
    return new Promise((resolve, reject) => {
      this.abandon = () => resolve(undefined);
      worker.onmessage = ({ data }: MessageEvent<Landscape>) => {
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

  stop(): void {
    if (this.worker) {
      this.worker.onmessage = this.worker.onerror = null;
      this.worker.terminate();
    }
    this.abandon?.();
    this.worker = this.abandon = undefined;
  }
}
