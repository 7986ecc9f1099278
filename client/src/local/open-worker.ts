import { wrap, type Remote } from 'comlink';

export type Ask<Exposed> = <Answer>(question: (worker: Remote<Exposed>) => Promise<Answer>) => Promise<Answer>;

/**
 * A way to ask a worker, which starts at the first question. Comlink alone would wait for ever on one that does not
 * load: here the question rejects, and the next starts the worker anew.
 */
export function openWorker<Exposed>(start: () => Worker): Ask<Exposed> {
  let running: { remote: Remote<Exposed>; failure: Promise<never> } | undefined;

  function load(): NonNullable<typeof running> {
    const worker = start();
    const failure = new Promise<never>((_, reject) => {
      worker.onerror = (event) => {
        event.preventDefault();
        worker.terminate();
        running = undefined;
        reject(new Error('A worker did not load.', { cause: event.message }));
      };
    });
    // Once it has answered, an uncaught error does not stop it.
    worker.onmessage = () => (worker.onerror = null);
    return { remote: wrap<Exposed>(worker), failure };
  }

  return (question) => {
    running ??= load();
    return Promise.race([question(running.remote), running.failure]);
  };
}
