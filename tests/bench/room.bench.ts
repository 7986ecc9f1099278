// The CPU of a race of 4 people and 8 bots, against a bare Colyseus room that gets the same input at the same time.
import { setTimeout as sleep } from 'node:timers/promises';
import { gatherCrowd } from './load/crowd.ts';
import { forkServer } from './load/servers.ts';
import { percentile, report } from './report.ts';

const ROOMS = 10;
const SPECTATORS = 100;
const WARM_UP_S = 15;
const WINDOWS = 5;
const WINDOW_S = 2;

const [game, bare] = await Promise.all([forkServer('game'), forkServer('bare')]);
const crowd = await gatherCrowd(game.url, { bareUrl: bare.url });

async function measure() {
  const windows = [];
  for (let i = 0; i < WINDOWS; i++) windows.push(await Promise.all([game, bare].map((one) => one.cpuMsPerS(WINDOW_S))));
  const [ours, theirs] = [0, 1].map((side) =>
    percentile(
      windows.map((window) => window[side]),
      0.5,
    ),
  );
  return {
    ours,
    theirs,
    ratio: percentile(
      windows.map(([a, b]) => a / b),
      0.5,
    ),
  };
}

const races = [await crowd.addRace()];
await sleep(1000 * WARM_UP_S);
const alone = await measure();
report('one room alone in a process', alone.ours, 'ms CPU/s');
report('one bare room', alone.theirs, 'ms CPU/s');
report('ours over bare, alone', alone.ratio, 'x', { atMost: 1.5 });

while (races.length < ROOMS) races.push(await crowd.addRace());
await sleep((1000 * WARM_UP_S) / 2);
const together = await measure();
report(`each of ${ROOMS} rooms`, together.ours / ROOMS, 'ms CPU/s');
report(`each of ${ROOMS} bare rooms`, together.theirs / ROOMS, 'ms CPU/s');
report(`ours over bare, with ${ROOMS} rooms`, together.ratio, 'x', { atMost: 1.5 });

for (let i = 0; i < SPECTATORS; i++) await crowd.watch(races[0].roomId);
await sleep(1000 * WINDOW_S);
const watched = await measure();
report(`${SPECTATORS} spectators in one of them`, watched.ours - together.ours, 'ms CPU/s');
report('the same, in rooms', (ROOMS * (watched.ours - together.ours)) / together.ours, 'x');
if (races.some(({ state }) => state.phase !== 'race' || state.cars.length !== 12))
  throw new Error('A race was not on.');

await Promise.all([game.close(), bare.close()]);
process.exit();
