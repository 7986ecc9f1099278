// What is left in the heap and in Redis after 1,000 rooms have opened, started a race and closed. Needs redis-server.
import { Client } from '@colyseus/sdk';
import { Redis } from 'ioredis';
import { RoomState } from '../../shared/src/protocol/state.ts';
import { startRedis } from '../cluster/support/services.ts';
import { until } from '../support/clients.ts';
import { newToken } from '../support/records.ts';
import { metric } from '../support/requests.ts';
import { storeTrack } from '../support/server.ts';
import { ovalData } from '../support/tracks.ts';
import { forkServer } from './load/servers.ts';
import { report } from './report.ts';

const ROOMS = 1000;
/** Until the code that they run has been loaded and compiled. */
const WARM_UP_ROOMS = 400;
const AT_ONCE = 20;

const redisServer = await startRedis();
const redis = new Redis(redisServer.url);
const game = await forkServer('game', redisServer.url);
const trackId = await storeTrack(game.url, ovalData(100, 28, 18));

async function visit(isDropped: boolean) {
  const options = { trackId, start: 'now', bots: 3, token: newToken() };
  const room = await new Client(game.url).create('race', options, RoomState);
  await until(() => room.state.phase === 'countdown');
  room.input().send();
  await until(() => room.state.phase === 'race' && room.state.tick > room.state.startTick + 3);
  room.reconnection.enabled = false;
  await room.leave(!isDropped);
}

async function churn(rooms: number) {
  let begun = 0;
  const worker = async () => {
    while (begun < rooms) await visit(begun++ % 10 === 0);
  };
  await Promise.all(Array.from({ length: AT_ONCE }, worker));
  for (const gauge of ['rooms', 'sockets', 'unsaved_results']) {
    await until(async () => (await metric(game.url, `hairpin_${gauge}`)) === 0);
  }
  const channels = ((await redis.pubsub('CHANNELS')) as string[]).length;
  return { heapBytes: await game.heapBytes(), keys: await redis.dbsize(), channels };
}

const before = await churn(WARM_UP_ROOMS);
const after = await churn(ROOMS);
report('heap before', before.heapBytes / 1e6, 'MB');
report(`heap after ${ROOMS} rooms, over before`, after.heapBytes / before.heapBytes, 'x', { atMost: 1.05 });
report(`Redis keys gained, on ${before.keys}`, after.keys - before.keys, '', { atMost: 0 });
report(`Redis subscriptions gained, on ${before.channels}`, after.channels - before.channels, '', { atMost: 0 });

redis.disconnect();
await game.close();
await redisServer.close();
