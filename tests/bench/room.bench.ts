// The CPU of a race of 4 people and 8 bots, against a bare Colyseus room that gets their controls 60 times a second.
import { setTimeout as sleep } from 'node:timers/promises';
import { gatherCrowd } from './load/crowd.ts';
import { forkServer } from './load/servers.ts';
import { percentile, report, reportSpread } from './report.ts';

const ROOMS = 10;
const SPECTATORS = 200;
/** V8 takes about this long to finish optimising ten rooms' code, and a server runs for days. */
const WARM_UP_S = 45;
const WINDOWS = 7;
const WINDOW_S = 3;

type Server = Awaited<ReturnType<typeof forkServer>>;

/** Both servers over the same seconds, so that the machine's mood touches both alike. */
async function measure(...servers: Server[]) {
  const windows = [];
  for (let i = 0; i < WINDOWS; i++) windows.push(await Promise.all(servers.map((one) => one.cpuMsPerS(WINDOW_S))));
  return windows;
}

function compare(name: string, rooms: number, windows: number[][], atMost: number) {
  const medianOf = (side: number) =>
    percentile(
      windows.map((window) => window[side] / rooms),
      0.5,
    );
  report(name, medianOf(0), 'ms CPU/s');
  report(`${name}, bare`, medianOf(1), 'ms CPU/s');
  reportSpread(
    `${name}, ours over bare`,
    windows.map(([ours, bare]) => ours / bare),
    'x',
    { atMost },
  );
}

const [game, bare] = await Promise.all([forkServer('game'), forkServer('bare')]);
const crowd = await gatherCrowd(game.url, { bareUrl: bare.url });
const races = [];
while (races.length < ROOMS) races.push(await crowd.addRace());
await sleep(1000 * WARM_UP_S);
compare(`each of ${ROOMS} rooms`, ROOMS, await measure(game, bare), 0.9);
if (races.some(({ room }) => room.state.phase !== 'race' || room.state.cars.length !== 12))
  throw new Error('A race was not on.');

await Promise.all(races.splice(1).map((race) => race.leave()));
await sleep(1000 * WINDOW_S);
const alone = await measure(game, bare);
compare('one room alone', 1, alone, 1.5);

// Beside one room, and not ten, so that the rooms' own ups and downs do not hide them.
for (let i = 0; i < SPECTATORS; i++) await crowd.watch(races[0].room.roomId);
await sleep(3000 * WINDOW_S);
const roomMs = percentile(
  alone.map(([ours]) => ours),
  0.5,
);
const watched = await measure(game);
reportSpread(
  'each 100 spectators',
  watched.map(([ours]) => (100 * (ours - roomMs)) / SPECTATORS),
  'ms CPU/s',
);

await Promise.all([game.close(), bare.close()]);
process.exit();
