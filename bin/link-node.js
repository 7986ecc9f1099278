// Run after an install. On an old Node, it has npm's scripts and `npx node` run on a new one.
import { mkdirSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { basename, dirname, join, relative } from 'node:path';
import { findNode, IS_WINDOWS, ROOT } from './find-node.js';

const node = findNode();
const isDependency = basename(dirname(ROOT)) === 'node_modules' && process.env.npm_config_global !== 'true';
const folder = isDependency ? join(dirname(ROOT), '.bin') : join(ROOT, 'node_modules', '.bin');

if (node !== process.execPath) {
  mkdirSync(folder, { recursive: true });
  // A link needs privileges on Windows.
  if (IS_WINDOWS) {
    writeFileSync(join(folder, 'node.cmd'), `@"%~dp0${relative(folder, node)}" %*\r\n`);
  } else {
    rmSync(join(folder, 'node'), { force: true });
    symlinkSync(relative(folder, node), join(folder, 'node'));
  }
}
