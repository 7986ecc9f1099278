import type { Transaction } from 'kysely';
import type { Tables } from './schema/tables.ts';

type Lap = Tables['best_laps'];

/** Part of the stored format. A power of two, so that every band starts at an exact time. */
export const BAND_S = 0.25;

export function bandOf(timeS: number): number {
  return Math.floor(timeS / BAND_S);
}

/** Keeps a lap only if it is the player's best, so offering it twice changes nothing. The player must be held. */
export async function offerLap(
  db: Transaction<Tables>,
  lap: Lap,
  ghost: Pick<Tables['ghosts'], 'header' | 'poses'>,
): Promise<void> {
  const key = { track_id: lap.track_id, physics: lap.physics, player_id: lap.player_id };
  const best = await db
    .selectFrom('best_laps')
    .selectAll()
    .where((where) => where.and(key))
    .executeTakeFirst();
  if (best && best.time_s <= lap.time_s) return;
  // Always the quicker band first, so that two writers never wait on each other.
  await countLap(db, lap, 1);
  if (best) {
    await countLap(db, best, -1);
    await db
      .deleteFrom('best_laps')
      .where((where) => where.and(key))
      .execute();
  }
  await db.insertInto('best_laps').values(lap).execute();
  await db
    .insertInto('ghosts')
    .values({ ...key, ...ghost })
    .execute();
}

/** Takes a player, who must be held, off one track's leaderboards or off all. Gives how many laps went. */
export async function dropLaps(db: Transaction<Tables>, playerId: string, trackId?: string): Promise<number> {
  const dropped = await db
    .deleteFrom('best_laps')
    .where((where) => where.and({ player_id: playerId, track_id: trackId }))
    .returningAll()
    .execute();
  for (const lap of dropped) await countLap(db, lap, -1);
  return dropped.length;
}

async function countLap(db: Transaction<Tables>, { track_id, physics, time_s }: Lap, laps: 1 | -1): Promise<void> {
  await db
    .insertInto('lap_bands')
    .values({ track_id, physics, band: bandOf(time_s), laps })
    .onConflict((conflict) =>
      conflict
        .columns(['track_id', 'physics', 'band'])
        .doUpdateSet((set) => ({ laps: set('lap_bands.laps', '+', laps) })),
    )
    .execute();
}
