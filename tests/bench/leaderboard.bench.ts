// Leaderboard reads through the real store with a million best laps in it, 800,000 of them on one track.
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { DatabaseSync } from 'node:sqlite';
import { BAND_S } from '../../server/src/store/best-laps.ts';
import { DATABASE_FILE, openStore } from '../../server/src/store/store.ts';
import { temporaryFolder } from '../support/server.ts';
import { circleData } from '../support/tracks.ts';
import { percentile, report } from './report.ts';

const POPULAR_LAPS = 800_000;
const OTHER_TRACKS = 200;
const OTHER_LAPS = 1000;
const PER_PAGE = 20;
const READS = 100;
const TARGET = { atMost: 20 };

const folder = temporaryFolder();
const store = await openStore(folder);
const trackIds: string[] = [];
for (let i = 0; i <= OTHER_TRACKS; i++) trackIds.push(await store.tracks.put(circleData(100 + i)));
const [popular, ordinary] = trackIds;
const playerId = (n: number) => n.toString(16).padStart(20, '0');

// Filled in bulk, as a million durable commits would take hours. Times bunch a little behind the record, with a long tail.
const database = new DatabaseSync(join(folder, DATABASE_FILE));
const counting = (count: number) =>
  `with recursive numbers(n) as (select 0 union all select n + 1 from numbers where n < ${count - 1})`;
const share = (prime: number) => `((n * ${prime}) % 1000003 + 1) / 1000004.0`;
database.exec(`pragma synchronous = off; pragma cache_size = -400000; begin;
  ${counting(POPULAR_LAPS)} insert into players select printf('%020x', n), 'Driver ' || n, '2027-01-01T00:00:00.000Z' from numbers`);
for (const id of trackIds) {
  database.exec(`${counting(id === popular ? POPULAR_LAPS : OTHER_LAPS)}
    insert into best_laps select '${id}', 1, printf('%020x', n),
      50 - 3 * ln(${share(7919)} * ${share(611953)}) + (n % 100 = 0) * 300 * ${share(104729)},
      '2027-01-01T00:00:00.000Z', '[17.123456789012345,17.123456789012345,17.123456789012345]' from numbers`);
}
database.exec(`insert into lap_bands select track_id, physics, floor(time_s / ${BAND_S}) as band, count(*) from best_laps
  group by track_id, physics, band; commit; pragma wal_checkpoint(truncate)`);

async function timeReads(read: (i: number) => unknown): Promise<number[]> {
  const timesMs: number[] = [];
  for (let i = 0; i < READS; i++) {
    const startMs = performance.now();
    await read(i);
    timesMs.push(performance.now() - startMs);
  }
  return timesMs;
}

async function measure(label: string, trackId: string, laps: number, pageOf: (i: number) => number) {
  const timesMs = await timeReads(async (i) => {
    const wanted = {
      trackId,
      car: 'formula',
      physics: 1,
      page: pageOf(i),
      perPage: PER_PAGE,
      playerId: playerId((i * 7717) % laps),
    };
    const { items: rows, own, total } = await store.laps.leaderboard(wanted);
    if (rows.length !== PER_PAGE || !own || total !== laps) throw new Error(`${label}: the answer is not whole.`);
  });
  report(`${label}: median`, percentile(timesMs, 0.5), 'ms', TARGET);
  report(`${label}: 95th percentile`, percentile(timesMs, 0.95), 'ms', TARGET);
  return percentile(timesMs, 0.5);
}

const lastPage = POPULAR_LAPS / PER_PAGE;
await measure('page and own rank, 1,000 laps', ordinary, OTHER_LAPS, (i) => 1 + (i % 50));
await measure('first page and own rank, 800,000 laps', popular, POPULAR_LAPS, () => 1);
const anyMs = await measure(
  'any page and own rank, 800,000 laps',
  popular,
  POPULAR_LAPS,
  (i) => 1 + (i * lastPage) / READS,
);
await measure('last page and own rank, 800,000 laps', popular, POPULAR_LAPS, () => lastPage);

const plain = database.prepare(`select * from best_laps where track_id = ? and physics = 1
  order by time_s, set_at, player_id limit ${PER_PAGE} offset ?`);
const plainMs = percentile(await timeReads((i) => plain.all(popular, (i * POPULAR_LAPS) / READS)), 0.5);
report('baseline: any page alone, by a plain offset on the same index', plainMs, 'ms');
report('any page and own rank, over the baseline', anyMs / plainMs, 'x');

const middle = { trackId: popular, car: 'formula', physics: 1, page: lastPage / 2 + 1, perPage: PER_PAGE };
const expected = plain.all(popular, POPULAR_LAPS / 2).map((row) => row.player_id);
if (String((await store.laps.leaderboard(middle)).items.map((row) => row.playerId)) !== String(expected)) {
  throw new Error('The middle page is not the one that a plain offset gives.');
}
database.close();
await store.close();
rmSync(folder, { recursive: true });
