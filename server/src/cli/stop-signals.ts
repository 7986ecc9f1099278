import type { RunningServer } from '../server.ts';

/** A launcher passes on a signal that its child may have had already. */
const ECHO_MS = 1000;
/** After the deadline, for the last writes. Then the process ends whatever it is waiting for. */
const LAST_WRITES_S = 15;

/**
 * SIGTERM lets races finish within `drainS`. Ctrl-C, closing the terminal or a second signal ends them at once, and
 * they are still saved. One more signal after that kills the process.
 */
export function stopOnSignals(server: RunningServer, drainS: number): void {
  let lastSignalMs = -Infinity;
  let waitingS = Infinity;

  function stop(withinS: number): void {
    waitingS = withinS;
    server.log.info({ withinS }, 'stopping');
    setTimeout(() => process.exit(1), 1000 * (withinS + LAST_WRITES_S));
    void server.close(withinS).finally(() => process.exit());
  }

  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP', 'SIGBREAK']) {
    process.on(signal, () => {
      if (performance.now() - lastSignalMs < ECHO_MS) return;
      lastSignalMs = performance.now();
      if (waitingS > 0) stop(signal === 'SIGTERM' && waitingS === Infinity ? drainS : 0);
      else if (signal !== 'SIGHUP') process.exit(1);
    });
  }

  process.on('unhandledRejection', (error) => server.log.error({ err: error }, 'a failure went unheard'));
  process.on('uncaughtException', (error) => {
    server.log.fatal({ err: error }, 'an error was not caught; stopping');
    process.exitCode = 1;
    if (waitingS === Infinity) stop(drainS);
  });
}
