import type { Kysely } from 'kysely';
import { sampleEvenly, splineLength } from '../../../shared/src/geometry/arc-length.ts';
import type { GalleryEntry, GalleryPage } from '../../../shared/src/protocol/tracks.ts';
import { trackSpline } from '../../../shared/src/track/build-track.ts';
import { quantisePoints, type TrackData } from '../../../shared/src/track/track-data.ts';
import type { Tables } from './migrations.ts';
import { TRACK_ID, trackId } from './track-id.ts';

export interface StoredTrack {
  id: string;
  track: TrackData;
  lengthM: number;
  /** When it went into the gallery under `track.name`, or null. */
  savedAt: string | null;
}

export interface TrackStore {
  /** Keeps a track that has passed validation, and gives its id. One that is already there stays as it is. */
  put(data: TrackData): Promise<string>;
  /** Under `name` if it was saved as that, and otherwise under its own. */
  get(id: string, name?: string): Promise<StoredTrack | undefined>;
  /**
   * Lists a stored track in the gallery. The first name that it is saved under becomes its own; any later one gets
   * an entry beside that, so that nobody's save is lost and nobody renames another's track.
   */
  save(id: string, name: string): Promise<StoredTrack | undefined>;
  gallery(page: number, perPage: number): Promise<GalleryPage>;
}

const OUTLINE_POINTS = 160;

export function trackStore(db: Kysely<Tables>): TrackStore {
  return {
    put: (data) => putTrack(db, data),
    get: (id, name) => getTrack(db, id, name),
    save: (id, name) => saveTrack(db, id, name),
    gallery: (page, perPage) => galleryPage(db, page, perPage),
  };
}

async function putTrack(db: Kysely<Tables>, data: TrackData): Promise<string> {
  const id = trackId(data);
  const { version, name, theme, spline, origin, points } = data;
  await db
    .insertInto('tracks')
    .values({
      id,
      name,
      data: JSON.stringify({ version, theme, spline, origin, points: quantisePoints(points) }),
      length_m: splineLength(trackSpline(data)),
      created_at: new Date().toISOString(),
    })
    .onConflict((conflict) => conflict.doNothing())
    .execute();
  return id;
}

async function getTrack(db: Kysely<Tables>, id: string, name?: string): Promise<StoredTrack | undefined> {
  if (!TRACK_ID.test(id)) return undefined;
  const row = await db.selectFrom('tracks').selectAll().where('id', '=', id).executeTakeFirst();
  if (!row) return undefined;
  const saves = await db
    .selectFrom('saved_tracks')
    .select(['name', 'saved_at'])
    .where('track_id', '=', id)
    .where('name', 'in', [row.name, name ?? row.name])
    .execute();
  const save = saves.find((one) => one.name === name) ?? saves.at(0);
  const track = { ...(JSON.parse(row.data) as Omit<TrackData, 'name'>), name: save?.name ?? row.name };
  return { id, track, lengthM: row.length_m, savedAt: save?.saved_at ?? null };
}

async function saveTrack(db: Kysely<Tables>, id: string, name: string): Promise<StoredTrack | undefined> {
  const stored = await getTrack(db, id);
  if (!stored) return undefined;
  const outline = JSON.stringify(outlineOf(stored));
  await db.transaction().execute(async (transaction) => {
    await transaction
      .updateTable('tracks')
      .set({ name })
      .where('id', '=', id)
      .where(({ not, exists, selectFrom }) =>
        not(exists(selectFrom('saved_tracks').select('track_id').where('track_id', '=', id))),
      )
      .execute();
    await transaction
      .insertInto('saved_tracks')
      .values({ track_id: id, name, theme: stored.track.theme, outline, saved_at: new Date().toISOString() })
      .onConflict((conflict) => conflict.doNothing())
      .execute();
  });
  return getTrack(db, id, name);
}

function outlineOf({ track, lengthM }: StoredTrack): GalleryEntry['outline'] {
  const { x, y } = sampleEvenly(trackSpline(track), lengthM / OUTLINE_POINTS);
  return Array.from(x, (_, i) => [Math.round(x[i]), Math.round(y[i])]);
}

async function galleryPage(db: Kysely<Tables>, page: number, perPage: number): Promise<GalleryPage> {
  const { count } = await db
    .selectFrom('saved_tracks')
    .select(({ fn }) => fn.countAll().as('count'))
    .executeTakeFirstOrThrow();
  const rows = await db
    .selectFrom('saved_tracks as saved')
    .innerJoin('tracks', 'tracks.id', 'saved.track_id')
    .select(['id', 'saved.name', 'tracks.name as first_name', 'theme', 'length_m', 'saved_at', 'outline'])
    .orderBy('saved_at', 'desc')
    .orderBy('track_id', 'desc')
    .orderBy('saved.name', 'desc')
    .limit(perPage)
    .offset((page - 1) * perPage)
    .execute();
  const tracks = rows.map((row) => ({
    id: row.id,
    name: row.name,
    isFirstName: row.name === row.first_name,
    theme: row.theme,
    lengthM: row.length_m,
    savedAt: row.saved_at,
    outline: JSON.parse(row.outline) as GalleryEntry['outline'],
  }));
  // PostgreSQL gives a count as text.
  const total = Number(count);
  return { tracks, page, pages: Math.max(1, Math.ceil(total / perPage)), total };
}
