import { openWorker } from './open-worker.ts';
import type { HostWorker } from './worker/host-worker.ts';

export const askHost = openWorker<HostWorker>(
  () => new Worker(new URL('./worker/host-worker.ts', import.meta.url), { type: 'module' }),
);
