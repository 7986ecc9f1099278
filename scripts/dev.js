// The server restarts when its source changes, and Vite serves the client with hot reload in front of it.
import { spawn } from 'node:child_process';
import { createServer } from 'vite';

const gamePort = process.env.HAIRPIN_PORT ?? '2567';
const target = `http://127.0.0.1:${gamePort}`;
const game = spawn(process.execPath, ['--watch', 'server/src/cli/main.ts', 'serve', '--port', gamePort], {
  stdio: ['ignore', 'ignore', 'inherit'],
  env: { HAIRPIN_DRAIN_SECONDS: '0', ...process.env },
});

const vite = await createServer({
  configFile: 'client/vite.config.js',
  server: {
    host: '127.0.0.1',
    proxy: {
      '^/(api|matchmake|healthz|metrics)\\b': { target },
      // A room's socket is /process/room?sessionId=...
      '^/[\\w-]+/[\\w-]+\\?.*sessionId=': { target, ws: true },
    },
  },
});
await vite.listen();
console.log(`Hairpin is running with hot reload at ${vite.resolvedUrls.local[0]}`);

process.on('exit', () => game.kill());
for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => process.exit());
