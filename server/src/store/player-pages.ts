import type { Kysely } from 'kysely';
import { paged, rowsBefore, type PageWanted } from '../../../shared/src/catalog/paging.ts';
import type { Paged } from '../../../shared/src/protocol/paging.ts';
import { UNNAMED } from '../../../shared/src/protocol/records.ts';
import type { PlayerBest, PlayerPage, PlayerRace } from '../../../shared/src/protocol/records.ts';
import { boardNamed } from './boards.ts';
import { newestSaves } from './gallery.ts';
import { countLaps, rankLap } from './leaderboards.ts';
import { highestLevel } from './paces.ts';
import type { Tables } from './schema/tables.ts';

export const PLAYER_LISTS = ['races', 'bests', 'tracks'] as const;

type ListName = (typeof PLAYER_LISTS)[number];

export type PlayerPageStore = {
  [Name in ListName]: (playerId: string, wanted: PageWanted) => Promise<PlayerPage[Name]>;
} & { player(id: string): Promise<Omit<PlayerPage, ListName> | undefined> };

export function playerPageStore(db: Kysely<Tables>): PlayerPageStore {
  return {
    async player(id) {
      const row = await db.selectFrom('players').selectAll().where('id', '=', id).executeTakeFirst();
      return row && { id, name: row.name || UNNAMED, joinedAt: row.created_at, level: await highestLevel(db, id) };
    },
    races: (playerId, wanted) => listRaces(db, playerId, wanted),
    bests: (playerId, wanted) => listBests(db, playerId, wanted),
    tracks: (playerId, wanted) => newestSaves(db, wanted, playerId),
  };
}

async function listRaces(db: Kysely<Tables>, playerId: string, wanted: PageWanted): Promise<Paged<PlayerRace>> {
  const entries = db.selectFrom('race_entries as entry').where('player_id', '=', playerId);
  const { count } = await entries.select(({ fn }) => fn.countAll<number>().as('count')).executeTakeFirstOrThrow();
  const items = await entries
    .innerJoin('races', 'races.id', 'race_id')
    .innerJoin('tracks', 'tracks.id', 'track_id')
    .select(['race_id as replayId', 'track_id as trackId', 'name as trackName', 'entry.raced_at as racedAt'])
    .select(['laps', 'cars', 'position', 'finish_s as finishS', 'best_lap_s as bestLapS'])
    .orderBy('entry.raced_at', 'desc')
    .orderBy('race_id')
    .orderBy('slot')
    .limit(wanted.perPage)
    .offset(rowsBefore(wanted))
    .execute();
  return { items, ...paged(wanted, count) };
}

async function listBests(db: Kysely<Tables>, playerId: string, wanted: PageWanted): Promise<Paged<PlayerBest>> {
  const bests = db.selectFrom('best_laps').where('player_id', '=', playerId);
  const { count } = await bests.select(({ fn }) => fn.countAll<number>().as('count')).executeTakeFirstOrThrow();
  const laps = await bests
    .innerJoin('tracks', 'tracks.id', 'track_id')
    .selectAll('best_laps')
    .select('name')
    .orderBy('set_at', 'desc')
    .orderBy('track_id')
    .orderBy('physics')
    .limit(wanted.perPage)
    .offset(rowsBefore(wanted))
    .execute();
  const items: PlayerBest[] = [];
  for (const lap of laps) {
    const board = { trackId: lap.track_id, trackName: lap.name, ...(await boardNamed(db, lap.physics)) };
    items.push({ ...board, ...(await rankLap(db, lap)), drivers: await countLaps(db, lap) });
  }
  return { items, ...paged(wanted, count) };
}
