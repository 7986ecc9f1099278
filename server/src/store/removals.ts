import type { Kysely } from 'kysely';
import { UNNAMED } from '../../../shared/src/protocol/records.ts';
import { dropLaps } from './best-laps.ts';
import type { Tables } from './schema/tables.ts';
import { holdPlayer } from './player-keys.ts';

/** For the server's owner. Each is false if there was no such thing. */
export interface Removals {
  /** With its gallery entries, records, ghosts, races and likes. */
  track(trackId: string): Promise<boolean>;
  /** The player keeps their records, and is `UNNAMED` on every leaderboard and in every replay. */
  name(playerId: string): Promise<boolean>;
  /** A player's best laps on a track, of every physics version, with their ghosts. */
  record(trackId: string, playerId: string): Promise<boolean>;
}

export function removals(db: Kysely<Tables>): Removals {
  return {
    async track(trackId) {
      const { numDeletedRows } = await db.deleteFrom('tracks').where('id', '=', trackId).executeTakeFirst();
      return numDeletedRows > 0;
    },
    async name(playerId) {
      const renaming = db.updateTable('players').set({ name: UNNAMED }).where('id', '=', playerId);
      return (await renaming.executeTakeFirst()).numUpdatedRows > 0;
    },
    record: (trackId, playerId) =>
      db.transaction().execute(async (transaction) => {
        await holdPlayer(transaction, playerId);
        return (await dropLaps(transaction, playerId, trackId)) > 0;
      }),
  };
}
