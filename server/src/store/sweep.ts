import type { Kysely } from 'kysely';
import type { Tables } from './schema/tables.ts';

export const RACE_DAYS = 90;
/** Since the track was last generated, imported, driven, saved or liked. */
export const UNUSED_TRACK_DAYS = 30;
export const DAY_MS = 86_400_000;

/** Rows to a statement, so that results being saved never wait long. */
const BATCH = 100;
const TRACK_USERS = ['saved_tracks', 'best_laps', 'races', 'likes', 'daily_tracks'] as const;

export interface Swept {
  races: number;
  tracks: number;
}

/**
 * For a write that gives a track a use. In PostgreSQL, a sweep that has begun does not see the new use, but does see
 * the new age. At most once a day, so that writes on one track do not queue for its row.
 */
export async function renewTrack(db: Kysely<Tables>, id: string): Promise<void> {
  await db
    .updateTable('tracks')
    .set({ used_at: new Date().toISOString() })
    .where('id', '=', id)
    .where('used_at', '<', new Date(Date.now() - DAY_MS).toISOString())
    .execute();
}

/** Deletes what is past its time. Any number of processes may do so at once. */
export async function sweep(db: Kysely<Tables>, now: Date): Promise<Swept> {
  const daysAgo = (days: number): string => new Date(now.getTime() - days * DAY_MS).toISOString();
  await db.deleteFrom('move_codes').where('expires_at', '<', now.toISOString()).execute();
  return { races: await sweepRaces(db, daysAgo(RACE_DAYS)), tracks: await sweepTracks(db, daysAgo(UNUSED_TRACK_DAYS)) };
}

async function sweepRaces(db: Kysely<Tables>, before: string): Promise<number> {
  const batch = db.selectFrom('races').select('id').where('raced_at', '<', before).limit(BATCH);
  let swept = 0;
  for (;;) {
    const { numDeletedRows } = await db.deleteFrom('races').where('id', 'in', batch).executeTakeFirst();
    swept += Number(numDeletedRows);
    if (numDeletedRows < BATCH) return swept;
  }
}

async function sweepTracks(db: Kysely<Tables>, before: string): Promise<number> {
  let swept = 0;
  for (let last = { used_at: '', id: '' }; ;) {
    const batch = await db
      .selectFrom('tracks')
      .select(['used_at', 'id'])
      .where((eb) => eb(eb.refTuple('used_at', 'id'), '>', eb.tuple(last.used_at, last.id)))
      .where('used_at', '<', before)
      .orderBy('used_at')
      .orderBy('id')
      .limit(BATCH)
      .execute();
    if (batch.length === 0) return swept;
    last = batch[batch.length - 1];
    swept += await deleteUnused(
      db,
      batch.map(({ id }) => id),
      before,
    );
  }
}

/** The age is checked again, as a write that is under way may have updated it. */
async function deleteUnused(db: Kysely<Tables>, ids: string[], before: string): Promise<number> {
  const { numDeletedRows } = await db
    .deleteFrom('tracks')
    .where('id', 'in', ids)
    .where('used_at', '<', before)
    .where((eb) =>
      eb.and(
        TRACK_USERS.map((table) =>
          eb.not(eb.exists(eb.selectFrom(table).select('track_id').whereRef('track_id', '=', 'tracks.id'))),
        ),
      ),
    )
    .executeTakeFirst();
  return Number(numDeletedRows);
}
