import { mkdtempSync, rmSync, statSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from '@jest/globals';
import { makeFolder } from '../../../server/src/make-folder.ts';

const root = mkdtempSync(join(tmpdir(), 'hairpin-folders-'));
afterAll(() => rmSync(root, { recursive: true }));

test('makes a folder and its parents, however many ask at once', async () => {
  await Promise.all([1, 2, 3].map(() => makeFolder(join(root, 'a/b/c/'))));
  expect(statSync(join(root, 'a/b/c')).isDirectory()).toBe(true);
});

test('gives up where no folder can be', async () => {
  writeFileSync(join(root, 'file'), '');
  symlinkSync(join(root, 'nowhere'), join(root, 'link'));
  for (const path of [join(root, 'file'), join(root, 'file/a'), join(root, 'link/a'), '']) {
    await expect(makeFolder(path)).rejects.toMatchObject({ syscall: 'mkdir' });
  }
});
