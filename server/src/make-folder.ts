import { mkdir, stat } from 'node:fs/promises';
import { dirname } from 'node:path';

/** With its parents. Node's own recursive `mkdir` spins for ever on a parent that is there but answers ENOENT. */
export async function makeFolder(path: string): Promise<void> {
  const make = (): Promise<void> =>
    mkdir(path).catch(async (error: NodeJS.ErrnoException) => {
      if (!(await stat(path).catch(() => undefined))?.isDirectory()) throw error;
    });
  await make().catch(async (error: NodeJS.ErrnoException) => {
    if (error.code !== 'ENOENT' || dirname(path) === path) throw error;
    await makeFolder(dirname(path));
    await make();
  });
}
