import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

const LAST_RELEASE = '88eca88';
const root = join(import.meta.dirname, '../..');

/** The last release's source, from git, as a baseline. It runs on today's packages, and goes when this process ends. */
export function checkOutRelease(): string {
  const folder = mkdtempSync(join(tmpdir(), 'hairpin-release-'));
  process.once('exit', () => rmSync(folder, { recursive: true }));
  const input = execFileSync('git', ['archive', LAST_RELEASE], { cwd: root, maxBuffer: Infinity });
  execFileSync('tar', ['-x', '-C', folder], { input });
  symlinkSync(join(root, 'node_modules'), join(folder, 'node_modules'), 'junction');
  return folder;
}
