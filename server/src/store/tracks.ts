import type { Kysely } from 'kysely';
import { outlineOf, type StoredTrack } from '../../../shared/src/catalog/stored-track.ts';
import { splineLength } from '../../../shared/src/geometry/arc-length.ts';
import type { GalleryPage, GallerySort } from '../../../shared/src/protocol/tracks.ts';
import { DEFAULT_STYLE } from '../../../shared/src/styles/builtin-styles.ts';
import { trackSpline } from '../../../shared/src/track/build-track.ts';
import { quantisePoints, trackFields, type TrackData } from '../../../shared/src/track/track-data.ts';
import { mostPopular, newestSaves } from './gallery.ts';
import { claimPlayer } from './player-keys.ts';
import type { Tables } from './schema/tables.ts';
import { renewTrack } from './sweep.ts';
import { TRACK_ID, trackId } from './track-id.ts';

export interface TrackStore {
  /** Keeps a track that has passed validation, and gives its id. If it is there already, only `used_at` changes. */
  put(data: TrackData): Promise<string>;
  has(id: string): Promise<boolean>;
  isEmpty(): Promise<boolean>;
  /** Under `name` if it was saved as that, and otherwise under its own. */
  get(id: string, name?: string): Promise<StoredTrack | undefined>;
  /**
   * Lists a stored track in the gallery. The first name that it is saved under becomes its own; any later one gets
   * an entry beside that, so that nobody's save is lost and nobody renames another's track. A track of the day
   * keeps the name that it has. With a key, the entry is on that player's page too.
   */
  save(id: string, name: string, keyHash?: string): Promise<StoredTrack | undefined>;
  gallery(page: number, perPage: number, sort?: GallerySort): Promise<GalleryPage>;
}

export function trackStore(db: Kysely<Tables>): TrackStore {
  return {
    put: (data) => putTrack(db, data),
    has: (id) => hasTrack(db, id),
    isEmpty: async () => (await db.selectFrom('tracks').select('id').limit(1).executeTakeFirst()) === undefined,
    get: (id, name) => getTrack(db, id, name),
    save: (id, name, keyHash) => saveTrack(db, id, name, keyHash),
    gallery: (page, perPage, sort = 'new') =>
      sort === 'new' ? newestSaves(db, { page, perPage }) : mostPopular(db, { page, perPage }, sort),
  };
}

/** For a write that refers to a track: stores it if it is missing, and keeps it from a sweep that is under way. */
export async function ensureTrack(db: Kysely<Tables>, id: string, data: TrackData): Promise<void> {
  await renewTrack(db, id);
  if (!(await hasTrack(db, id))) await putTrack(db, data);
}

async function hasTrack(db: Kysely<Tables>, id: string): Promise<boolean> {
  return (await db.selectFrom('tracks').select('id').where('id', '=', id).executeTakeFirst()) !== undefined;
}

async function putTrack(db: Kysely<Tables>, data: TrackData): Promise<string> {
  const id = trackId(data);
  const { name, ...fields } = trackFields(data);
  await db
    .insertInto('tracks')
    .values({
      id,
      name,
      data: JSON.stringify({ ...fields, points: quantisePoints(fields.points) }),
      length_m: splineLength(trackSpline(data)),
      used_at: new Date().toISOString(),
    })
    .onConflict((conflict) => conflict.column('id').doUpdateSet((eb) => ({ used_at: eb.ref('excluded.used_at') })))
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

async function saveTrack(
  db: Kysely<Tables>,
  id: string,
  name: string,
  keyHash?: string,
): Promise<StoredTrack | undefined> {
  const stored = await getTrack(db, id);
  if (!stored) return undefined;
  const { theme, style = DEFAULT_STYLE } = stored.track;
  const outline = JSON.stringify(outlineOf(stored));
  await db.transaction().execute(async (transaction) => {
    const player = keyHash === undefined ? undefined : await claimPlayer(transaction, keyHash);
    await ensureTrack(transaction, id, stored.track);
    await transaction
      .updateTable('tracks')
      .set({ name })
      .where('id', '=', id)
      .where('id', 'not in', transaction.selectFrom('saved_tracks').select('track_id').where('track_id', '=', id))
      .where('id', 'not in', transaction.selectFrom('daily_tracks').select('track_id').where('track_id', '=', id))
      .execute();
    await transaction
      .insertInto('saved_tracks')
      .values({ track_id: id, name, theme, style, outline, saved_at: new Date().toISOString() })
      .onConflict((conflict) => conflict.doNothing())
      .execute();
    if (!player) return;
    await transaction
      .insertInto('player_tracks')
      .values({ player_id: player.id, track_id: id, name })
      .onConflict((conflict) => conflict.doNothing())
      .execute();
  });
  return getTrack(db, id, name);
}
