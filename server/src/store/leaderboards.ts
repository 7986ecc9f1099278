import { sql, type Kysely, type SelectQueryBuilder } from 'kysely';
import { paged, rowsBefore, type PageWanted } from '../../../shared/src/catalog/paging.ts';
import { UNNAMED, type BestLap, type Leaderboard, type LeaderboardRow } from '../../../shared/src/protocol/records.ts';
import { BAND_S, bandOf } from './best-laps.ts';
import { boardColumn, CAR_STRIDE, type BoardName } from './boards.ts';
import type { Tables } from './schema/tables.ts';

type Lap = Tables['best_laps'];
type Board = Pick<Lap, 'track_id' | 'physics'>;

export interface BoardWanted extends PageWanted, BoardName {
  trackId: string;
  /** Whose row to add, wherever it is. */
  playerId?: string;
}

export async function leaderboard(db: Kysely<Tables>, wanted: BoardWanted): Promise<Leaderboard> {
  const { trackId, car, physics, playerId } = wanted;
  const board = { track_id: trackId, physics: await boardColumn(db, wanted) };
  const carColumn = board.physics - physics;
  const versions = await db
    .selectFrom('lap_bands')
    .select(({ fn }) => ['physics', fn.sum<number>('laps').as('laps')])
    .where('track_id', '=', trackId)
    .where((where) => where.between('physics', carColumn, carColumn + CAR_STRIDE - 1))
    .groupBy('physics')
    .orderBy('physics', 'desc')
    .execute();
  return {
    trackId,
    car,
    physics,
    physicsVersions: versions.filter(({ laps }) => laps > 0).map((version) => version.physics - carColumn),
    ...paged(wanted, versions.find((version) => version.physics === board.physics)?.laps ?? 0),
    items: await pageOfRows(db, board, wanted),
    own: playerId === undefined ? null : await ownRow(db, board, playerId),
  };
}

/** How many laps a leaderboard has in all, or in the bands quicker than one. */
export async function countLaps(
  db: Kysely<Tables>,
  { track_id, physics }: Board,
  beforeBand?: number,
): Promise<number> {
  const { laps } = await db
    .selectFrom('lap_bands')
    .select(({ fn }) => fn.sum<number | null>('laps').as('laps'))
    .where((where) => where.and({ track_id, physics }))
    .$if(beforeBand !== undefined, (query) => query.where('band', '<', beforeBand ?? 0))
    .executeTakeFirstOrThrow();
  return laps ?? 0;
}

export async function rankLap(db: Kysely<Tables>, lap: Lap): Promise<BestLap> {
  const band = bandOf(lap.time_s);
  const { ahead } = await lapsFrom(db, lap, band)
    .select(({ fn }) => fn.countAll<number>().as('ahead'))
    .where('time_s', '<=', lap.time_s)
    .where(sql<boolean>`(time_s, set_at, player_id) < (${lap.time_s}, ${lap.set_at}, ${lap.player_id})`)
    .executeTakeFirstOrThrow();
  return bestLapOf(lap, (await countLaps(db, lap, band)) + ahead + 1);
}

/** The bands say where the page starts, so only the laps of one band are skipped, however deep it is. */
async function pageOfRows(db: Kysely<Tables>, board: Board, wanted: PageWanted): Promise<LeaderboardRow[]> {
  const before = rowsBefore(wanted);
  const bands = db
    .selectFrom('lap_bands')
    .select(['band', 'laps', sql<number>`sum(laps) over (order by band)`.as('through')])
    .where((where) => where.and(board));
  const first = await db
    .selectFrom(bands.as('bands'))
    .selectAll()
    .where('through', '>', before)
    .orderBy('band')
    .limit(1)
    .executeTakeFirst();
  if (!first) return [];
  const order = sql`time_s, set_at, player_id`;
  // From the index alone, so that the laps skipped are never read.
  const page = lapsFrom(db, board, first.band)
    .select('player_id')
    .orderBy(order)
    .limit(wanted.perPage)
    .offset(before - (first.through - first.laps));
  const laps = await namedLaps(db, board).where('player_id', 'in', page).execute();
  return laps.sort(compareLaps).map((lap, i) => rowOf(lap, bestLapOf(lap, before + i + 1)));
}

async function ownRow(db: Kysely<Tables>, board: Board, playerId: string): Promise<LeaderboardRow | null> {
  const lap = await namedLaps(db, board).where('player_id', '=', playerId).executeTakeFirst();
  return lap ? rowOf(lap, await rankLap(db, lap)) : null;
}

function lapsFrom(
  db: Kysely<Tables>,
  { track_id, physics }: Board,
  band: number,
): SelectQueryBuilder<Tables, 'best_laps', object> {
  return db
    .selectFrom('best_laps')
    .where((where) => where.and({ track_id, physics }))
    .where('time_s', '>=', band * BAND_S);
}

function namedLaps(
  db: Kysely<Tables>,
  board: Board,
): SelectQueryBuilder<Tables, 'best_laps' | 'players', Lap & { name: string }> {
  return db
    .selectFrom('best_laps')
    .innerJoin('players', 'players.id', 'player_id')
    .selectAll('best_laps')
    .select('name')
    .where((where) => where.and(board));
}

/** Not left to the query: asked for this order, SQLite walks the whole leaderboard in it to find the page's players. */
function compareLaps(a: Lap, b: Lap): number {
  return a.time_s - b.time_s || (a.set_at + a.player_id < b.set_at + b.player_id ? -1 : 1);
}

function bestLapOf({ time_s, sectors, set_at }: Lap, rank: number): BestLap {
  return { rank, timeS: time_s, sectorsS: JSON.parse(sectors) as number[], setAt: set_at };
}

function rowOf({ player_id, name }: Lap & { name: string }, lap: BestLap): LeaderboardRow {
  return { ...lap, playerId: player_id, name: name || UNNAMED };
}
