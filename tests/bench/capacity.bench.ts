// How many races of 4 people and 8 bots one process holds while 99% of ticks are within one tick of their time.
import { setTimeout as sleep } from 'node:timers/promises';
import { TICK_S } from '../../shared/src/physics/car.ts';
import { gatherCrowd } from './load/crowd.ts';
import { forkServer } from './load/servers.ts';
import { metrics } from '../support/requests.ts';
import { report } from './report.ts';

const FIRST_ROOMS = 20;
const STEP_ROOMS = 10;
const WARM_UP_S = 25;
const WINDOW_S = 4;
/** A bad window may be the machine's doing, or that of the rooms that have just opened. */
const TRIES = 3;

/** Each server's clients send their controls as its own pages do. */
async function capacityOf(kind: 'game' | 'release') {
  const server = await forkServer(kind);
  const crowd = await gatherCrowd(server.url, { isEveryTick: kind === 'release' });
  const idleHeapBytes = await server.heapBytes();

  /** From one scrape, as a tick between two would be counted in only one of them. */
  const counts = () =>
    metrics(server.url, [`hairpin_tick_late_seconds_bucket{le="${TICK_S}"}`, 'hairpin_tick_late_seconds_count']);

  async function measure() {
    const [[onTimeBefore, allBefore], clientsBefore] = [await counts(), process.cpuUsage()];
    const cpuMsPerS = await server.cpuMsPerS(WINDOW_S);
    const [[onTime, all], { user, system }] = [await counts(), process.cpuUsage(clientsBefore)];
    return {
      share: (onTime - onTimeBefore) / (all - allBefore),
      cpuMsPerS,
      clients: (user + system) / 1000 / WINDOW_S,
    };
  }

  let held = { rooms: 0, share: 0, cpuMsPerS: 0, clients: 0 };
  let rooms = 0;
  for (let isHeld = true; isHeld;) {
    const wanted = Math.max(FIRST_ROOMS, rooms + STEP_ROOMS);
    await Promise.all(Array.from({ length: wanted - rooms }, () => crowd.addRace()));
    await sleep(rooms === 0 ? 1000 * WARM_UP_S : 500);
    rooms = wanted;
    isHeld = false;
    for (let i = 0; i < TRIES && !isHeld; i++) {
      const window = await measure();
      console.error(
        `  ${kind}, ${rooms} rooms: ${(100 * window.share).toFixed(1)}% on time, ${window.cpuMsPerS.toFixed(0)} ms CPU/s`,
      );
      isHeld = window.share >= 0.99;
      if (isHeld) held = { rooms, ...window };
    }
  }
  const roomMb = ((await server.heapBytes()) - idleHeapBytes) / rooms / 1e6;
  crowd.stop();
  await server.close();
  return { ...held, roomMb };
}

const release = await capacityOf('release');
const held = await capacityOf('game');
report('rooms held by the last release', release.rooms, 'rooms');
report('rooms held', held.rooms, 'rooms');
report('over the last release', held.rooms / release.rooms, 'x', { atLeast: 2 });
report("the server's CPU then", held.cpuMsPerS, 'ms CPU/s');
report("the clients' CPU then, on the same machine", held.clients, 'ms CPU/s');
report('heap for each room', held.roomMb, 'MB');
process.exit();
