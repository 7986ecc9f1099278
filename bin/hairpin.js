#!/usr/bin/env node
// Plain JavaScript, as it has to start on a Node too old for the game, and hand over to the one installed with it.
import { spawn } from 'node:child_process';
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

const LEAST_NODE_MAJOR = 24;
const main = new URL('../dist/server/src/cli/main.js', import.meta.url);

function bundledNode() {
  try {
    const folder = dirname(createRequire(import.meta.url).resolve('node/package.json'));
    return ['node', 'node.exe'].map((name) => join(folder, 'bin', name)).find((file) => existsSync(file));
  } catch {
    return undefined;
  }
}

function restartOn(node) {
  const child = spawn(node, [fileURLToPath(main), ...process.argv.slice(2)], { stdio: 'inherit' });
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => child.kill(signal));
  child.on('exit', (code, signal) => {
    if (!signal) process.exit(code);
    process.removeAllListeners(signal);
    process.kill(process.pid, signal);
  });
}

if (parseInt(process.versions.node) >= LEAST_NODE_MAJOR) {
  await import(main.href);
} else if (bundledNode()) {
  restartOn(bundledNode());
} else {
  console.error(
    `error: Hairpin needs Node ${LEAST_NODE_MAJOR}, and this is ${process.version}. ` +
      'Upgrade Node, or install again with optional dependencies and their scripts allowed.',
  );
  process.exitCode = 2;
}
