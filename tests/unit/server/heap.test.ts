import { spawnSync } from 'node:child_process';
import { expect, test } from '@jest/globals';

const HEAP = new URL('../../../server/src/heap.ts', import.meta.url).href;

test("this Node's V8 still knows the flag that lets the heap grow", () => {
  // The tag is made from V8's flags, and V8 complains of one that it does not know.
  const script = `
    import { cachedDataVersionTag } from 'node:v8';
    import { letHeapGrow } from '${HEAP}';
    const before = cachedDataVersionTag();
    letHeapGrow();
    console.log(cachedDataVersionTag() === before ? 'unchanged' : 'changed');`;
  const { stdout, stderr } = spawnSync(process.execPath, ['--input-type=module', '-e', script], { encoding: 'utf8' });
  expect({ stdout, stderr }).toEqual({ stdout: 'changed\n', stderr: '' });
});
