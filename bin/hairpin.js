#!/usr/bin/env node
// Plain JavaScript, as it has to start on a Node too old for the game, and hand over to a newer one.
import { spawn } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { findNode, IS_WINDOWS } from './find-node.js';

const main = new URL('../dist/server/src/cli/main.js', import.meta.url);

function restartOn(node) {
  const child = spawn(node, [fileURLToPath(main), ...process.argv.slice(2)], { stdio: 'inherit' });
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP', ...(IS_WINDOWS ? ['SIGBREAK'] : [])]) {
    // On Windows the console tells the child itself, and `kill` would end it before it has saved.
    process.on(signal, () => IS_WINDOWS || child.kill(signal));
  }
  child.on('exit', (code, signal) => {
    if (!signal) process.exit(code);
    process.removeAllListeners(signal);
    process.kill(process.pid, signal);
  });
}

const node = findNode();
if (node === process.execPath) await import(main.href);
else restartOn(node);
