import type { Kysely } from 'kysely';
import type { GalleryEntry, GalleryPage, GallerySort } from '../../../shared/src/protocol/tracks.ts';
import type { Tables } from './migrations.ts';
import { paged, rowsBefore, type PageWanted } from './paging.ts';

/** Saved tracks: everyone's, or one player's. */
export async function galleryPage(
  db: Kysely<Tables>,
  wanted: PageWanted,
  sort: GallerySort,
  playerId?: string,
): Promise<GalleryPage> {
  const saved = db.selectFrom('saved_tracks as saved').$if(playerId !== undefined, (query) =>
    query.where((eb) =>
      eb(
        eb.refTuple('saved.track_id', 'saved.name'),
        'in',
        eb
          .selectFrom('player_tracks')
          .select(['track_id', 'name'])
          .where('player_id', '=', playerId ?? '')
          .$asTuple('track_id', 'name'),
      ),
    ),
  );
  const { count } = await saved.select(({ fn }) => fn.countAll().as('count')).executeTakeFirstOrThrow();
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
