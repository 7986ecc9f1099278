import type { Kysely } from 'kysely';
import type { DailyStore } from '../../../shared/src/catalog/parts.ts';
import type { Tables } from './schema/tables.ts';
import { trackId } from './track-id.ts';
import { ensureTrack } from './tracks.ts';

export function dailyStore(db: Kysely<Tables>): DailyStore {
  const days = db.selectFrom('daily_tracks').selectAll().limit(1);
  return {
    trackId: async (day) => (await days.where('day', '=', day).executeTakeFirst())?.track_id,
    async offer(day, track) {
      const id = trackId(track);
      await db.transaction().execute(async (transaction) => {
        await ensureTrack(transaction, id, track);
        const added = await transaction
          .insertInto('daily_tracks')
          .values({ day, track_id: id })
          .onConflict((conflict) => conflict.doNothing())
          .returning('day')
          .executeTakeFirst();
        // Anyone can generate a day's track early and store it under a name of their own.
        if (added) await transaction.updateTable('tracks').set({ name: track.name }).where('id', '=', id).execute();
      });
      return (await days.where('day', '=', day).executeTakeFirstOrThrow()).track_id;
    },
    dayBefore: async (day) => (await days.where('day', '<', day).orderBy('day', 'desc').executeTakeFirst())?.day,
    dayAfter: async (day) => (await days.where('day', '>', day).orderBy('day').executeTakeFirst())?.day,
  };
}
