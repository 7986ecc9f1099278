import type { Kysely } from 'kysely';
import type { GalleryEntry, GalleryPage, GallerySort } from '../../../shared/src/protocol/tracks.ts';
import type { Tables } from './schema/tables.ts';
import { paged, rowsBefore, type PageWanted } from './paging.ts';

/** Saved tracks: everyone's, or one player's. */
export async function galleryPage(
  db: Kysely<Tables>,
  wanted: PageWanted,
  sort: GallerySort,
  playerId?: string,
): Promise<GalleryPage> {
  let saved = db.selectFrom('saved_tracks as saved');
  if (playerId !== undefined) {
    const own = db.selectFrom('player_tracks').select(['track_id', 'name']).where('player_id', '=', playerId);
    saved = saved.where((eb) =>
      eb(eb.refTuple('saved.track_id', 'saved.name'), 'in', own.$asTuple('track_id', 'name')),
    );
  }
  // Likes and races are the track's, so saving the best one under many names would otherwise fill the first page.
  if (sort !== 'new') {
    const namesakes = db.selectFrom('saved_tracks').select([
      'track_id',
      'name',
      ({ fn }) =>
        fn
          .agg<number>('row_number')
          .over((over) => over.partitionBy('track_id').orderBy('saved_at').orderBy('name'))
          .as('place'),
    ]);
    const firsts = db.selectFrom(namesakes.as('namesakes')).select(['track_id', 'name']).where('place', '=', 1);
    saved = saved.where((eb) =>
      eb(eb.refTuple('saved.track_id', 'saved.name'), 'in', firsts.$asTuple('track_id', 'name')),
    );
  }
  const { count } = await saved.select(({ fn }) => fn.countAll<number>().as('count')).executeTakeFirstOrThrow();
  const rows = await saved
    .innerJoin('tracks', 'tracks.id', 'saved.track_id')
    .leftJoin('track_stats as stats', 'stats.track_id', 'saved.track_id')
    .select(['id', 'saved.name', 'tracks.name as first_name', 'theme', 'length_m', 'saved_at', 'outline'])
    .select((eb) => [eb.fn.coalesce('likes', eb.lit(0)).as('liked'), eb.fn.coalesce('races', eb.lit(0)).as('raced')])
    .$call((query) => (sort === 'new' ? query : query.orderBy(sort, 'desc')))
    .orderBy('saved_at', 'desc')
    .orderBy('saved.track_id', 'desc')
    .orderBy('saved.name', 'desc')
    .limit(wanted.perPage)
    .offset(rowsBefore(wanted))
    .execute();
  const tracks = rows.map((row) => ({
    id: row.id,
    name: row.name,
    isFirstName: row.name === row.first_name,
    theme: row.theme,
    lengthM: row.length_m,
    savedAt: row.saved_at,
    likes: row.liked,
    races: row.raced,
    outline: JSON.parse(row.outline) as GalleryEntry['outline'],
  }));
  return { tracks, ...paged(wanted, count) };
}
