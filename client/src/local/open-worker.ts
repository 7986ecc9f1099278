import { wrap, type Remote } from 'comlink';

export type Ask<Exposed> = <Answer>(question: (worker: Remote<Exposed>) => Promise<Answer>) => Promise<Answer>;

/**
 * A way to ask a worker, which starts at the first question. Comlink alone would wait for ever on one that does not
 * load: here the question rejects, and the next starts the worker anew.
 */
export function openWorker<Exposed>(start: () => Worker): Ask<Exposed> {
  let running: { remote: Remote<Exposed>; failure?: Promise<never> } | undefined;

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
    // It has loaded. A race with a promise that never settles would keep every answer in memory.
    worker.onmessage = () => {
      worker.onerror = null;
      delete running?.failure;
    };
    return { remote: wrap<Exposed>(worker), failure };
  }

  return (question) => {
    running ??= load();
    const answer = question(running.remote);
    return running.failure ? Promise.race([answer, running.failure]) : answer;
  };
}
