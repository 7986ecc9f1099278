import { rmSync } from 'node:fs';
import { Redis } from 'ioredis';
import { CLI } from '../../support/cli.ts';
import { temporaryFolder } from '../../support/server.ts';
import { daemon, freePort } from './daemon.ts';
import { startNginx, startPostgres, startRedis } from './services.ts';

/** What docker-compose.yml describes, on loopback. The two game processes start together, on an empty database. */
export async function startTopology(settings: NodeJS.ProcessEnv = {}) {
  const dataDir = temporaryFolder();
  const ports = [await freePort(), await freePort()];
  const [redis, postgres, nginx] = [await startRedis(), await startPostgres(), await startNginx(ports)];
  const games = ports.map((port, i) => {
    const env = {
      DATABASE_URL: postgres.url,
      REDIS_URL: redis.url,
      HAIRPIN_NAME: `game${i + 1}`,
      HAIRPIN_PORT: `${port}`,
      HAIRPIN_DATA: dataDir,
      HAIRPIN_TRUST_PROXY: '127.0.0.1',
      // Tests ask again and again until something is so.
      HAIRPIN_MAX_REQUESTS_PER_MINUTE: '1000000',
      ...settings,
    };
    const game = daemon(process.execPath, [CLI, 'serve'], port, { env, readyWhen: /is running at/ });
    return { ...game, url: `http://127.0.0.1:${port}` };
  });

  async function close() {
    await Promise.all(games.map((game) => game.stop('SIGKILL')));
    redis.signal('SIGCONT');
    await Promise.all([nginx, redis, postgres].map((service) => service.close()));
    rmSync(dataDir, { recursive: true, force: true });
  }

  async function askRedis<Answer>(ask: (client: Redis) => Promise<Answer>) {
    const client = new Redis(redis.url);
    return ask(client).finally(() => client.disconnect());
  }

  await Promise.all(games.map((game) => game.start())).catch((error) => close().then(() => Promise.reject(error)));
  return { url: nginx.url, games, redis, postgres, nginx, askRedis, close };
}

export type Topology = Awaited<ReturnType<typeof startTopology>>;
