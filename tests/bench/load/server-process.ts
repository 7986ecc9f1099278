// A server in a process of its own, which tells its parent what it has used.
import { rmSync } from 'node:fs';
import { letHeapGrow } from '../../../server/src/heap.ts';
import { DEFAULT_LIMITS } from '../../../server/src/limits.ts';
import { startTestServer, temporaryFolder } from '../../support/server.ts';
import { startBareServer } from './bare-server.ts';

const [kind, redisUrl] = process.argv.slice(2);
const dataDir = temporaryFolder();
const limits = Object.fromEntries(Object.keys(DEFAULT_LIMITS).map((limit) => [limit, 1e9]));
// A dropped client's room is kept for minutes, which is longer than a benchmark waits.
const timings = { reconnectS: 1, lastPlayerS: 1, pauseS: 2 };
letHeapGrow();
const { url } = await (kind === 'bare' ? startBareServer() : startTestServer({ dataDir, limits, redisUrl, timings }));

process.on('message', (question) => {
  if (question === 'heap') globalThis.gc!();
  const { user, system } = process.cpuUsage();
  process.send!({ cpuMs: (user + system) / 1000, atMs: performance.now(), heapBytes: process.memoryUsage().heapUsed });
});
process.on('disconnect', () => {
  rmSync(dataDir, { recursive: true });
  process.exit();
});
process.send!(url);
