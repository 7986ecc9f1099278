import type { Kysely, SelectQueryBuilder } from 'kysely';
import { paged, rowsBefore, type PageWanted } from '../../../shared/src/catalog/paging.ts';
import type { GalleryEntry, GalleryPage, GallerySort } from '../../../shared/src/protocol/tracks.ts';
import type { Tables } from './schema/tables.ts';

type Save = Pick<Tables['saved_tracks'], 'track_id' | 'name' | 'saved_at'>;

/** Saved tracks, newest first: everyone's, or one player's. */
export async function newestSaves(db: Kysely<Tables>, wanted: PageWanted, playerId?: string): Promise<GalleryPage> {
  let saves = db.selectFrom('saved_tracks');
  if (playerId !== undefined) {
    const own = db.selectFrom('player_tracks').select(['track_id', 'name']).where('player_id', '=', playerId);
    saves = saves.where((eb) => eb(eb.refTuple('track_id', 'name'), 'in', own.$asTuple('track_id', 'name')));
  }
  const { count } = await saves.select(({ fn }) => fn.countAll<number>().as('count')).executeTakeFirstOrThrow();
  const page = saves
    .select(['track_id', 'name', 'saved_at'])
    .orderBy('saved_at', 'desc')
    .orderBy('track_id', 'desc')
    .orderBy('name', 'desc')
    .limit(wanted.perPage)
    .offset(rowsBefore(wanted));
  return { items: await entriesOf(db, page, 'new'), ...paged(wanted, count) };
}

/** Each track once, as first saved: likes and races are the track's, so its names would otherwise fill a page. */
export async function mostPopular(
  db: Kysely<Tables>,
  wanted: PageWanted,
  sort: Exclude<GallerySort, 'new'>,
): Promise<GalleryPage> {
  const saves = db.selectFrom('saved_tracks');
  const { count } = await saves
    .select(({ fn }) => fn.count<number>('track_id').distinct().as('count'))
    .executeTakeFirstOrThrow();
  const firsts = saves.select(({ fn }) => ['track_id', fn.min('saved_at').as('saved_at')]).groupBy('track_id');
  const ranked = db
    .selectFrom(firsts.as('firsts'))
    .leftJoin('track_stats as stats', 'stats.track_id', 'firsts.track_id')
    .select(['firsts.track_id', 'saved_at'])
    .orderBy((eb) => eb.fn.coalesce(sort === 'liked' ? 'likes' : 'races', eb.lit(0)), 'desc')
    .orderBy('saved_at', 'desc')
    .orderBy('firsts.track_id', 'desc')
    .limit(wanted.perPage)
    .offset(rowsBefore(wanted));
  const page = db.selectFrom(ranked.as('ranked')).select((eb) => [
    'track_id',
    'saved_at',
    eb
      .selectFrom('saved_tracks')
      .select(({ fn }) => fn.min('name').as('name'))
      .whereRef('saved_tracks.track_id', '=', 'ranked.track_id')
      .whereRef('saved_tracks.saved_at', '=', 'ranked.saved_at')
      .$asScalar()
      .as('name'),
  ]);
  return { items: await entriesOf(db, page, sort), ...paged(wanted, count) };
}

/** A page is chosen by its keys alone, so that only its own tracks and outlines are read and sorted. */
async function entriesOf<From, Name extends keyof From>(
  db: Kysely<Tables>,
  page: SelectQueryBuilder<From, Name, Save>,
  sort: GallerySort,
): Promise<GalleryEntry[]> {
  const rows = await db
    .selectFrom(page.as('page'))
    .innerJoin('saved_tracks as saved', (join) =>
      join.onRef('saved.track_id', '=', 'page.track_id').onRef('saved.name', '=', 'page.name'),
    )
    .innerJoin('tracks', 'tracks.id', 'saved.track_id')
    .leftJoin('track_stats as stats', 'stats.track_id', 'saved.track_id')
    .select(['id', 'saved.name', 'tracks.name as first_name', 'theme', 'style', 'length_m', 'page.saved_at', 'outline'])
    .select((eb) => [eb.fn.coalesce('likes', eb.lit(0)).as('liked'), eb.fn.coalesce('races', eb.lit(0)).as('raced')])
    .$call((query) => (sort === 'new' ? query : query.orderBy(sort, 'desc')))
    .orderBy('page.saved_at', 'desc')
    .orderBy('page.track_id', 'desc')
    .orderBy('page.name', 'desc')
    .execute();
  return rows.map((row) => ({
    id: row.id,
    name: row.name,
    defaultName: row.name === row.first_name,
    theme: row.theme,
    style: row.style,
    lengthM: row.length_m,
    savedAt: row.saved_at,
    likes: row.liked,
    races: row.raced,
    outline: JSON.parse(row.outline) as GalleryEntry['outline'],
  }));
}
