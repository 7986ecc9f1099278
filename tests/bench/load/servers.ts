import { fork } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { checkOutRelease } from '../release.ts';

/** Below this, the generator has finished the tracks that it keeps ready. */
const IDLE_CPU_MS_PER_S = 15;

/** `release` is the game as it was last released. */
export async function forkServer(kind: 'game' | 'release' | 'bare', ...args: string[]) {
  const folder = kind === 'release' ? join(checkOutRelease(), 'tests/bench/load') : import.meta.dirname;
  const child = fork(join(folder, 'server-process.ts'), [kind, ...args]);
  const [url] = (await once(child, 'message')) as [string];

  async function ask(question: 'cpu' | 'heap'): Promise<{ cpuMs: number; atMs: number; heapBytes: number }> {
    child.send(question);
    return (await once(child, 'message'))[0];
  }

  /** Of the whole process, with its collector and its threads. */
  async function cpuMsPerS(seconds: number) {
    const before = await ask('cpu');
    await sleep(1000 * seconds);
    const after = await ask('cpu');
    return (1000 * (after.cpuMs - before.cpuMs)) / (after.atMs - before.atMs);
  }

  while ((await cpuMsPerS(0.5)) > IDLE_CPU_MS_PER_S);
  return {
    url,
    cpuMsPerS,
    heapBytes: async () => (await ask('heap')).heapBytes,
    async close() {
      child.disconnect();
      await once(child, 'exit');
    },
  };
}
