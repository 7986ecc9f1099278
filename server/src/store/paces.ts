import type { Kysely, Transaction } from 'kysely';
import { learnPace, type Performance, type PlayerPace } from '../../../shared/src/field/player-pace.ts';
import { readPace } from '../../../shared/src/field/read-pace.ts';
import { findPlayer } from './player-keys.ts';
import type { Tables } from './schema/tables.ts';

export interface PaceStore {
  /** Undefined until one of the player's races has shown it. */
  find(keyHash: string): Promise<PlayerPace | undefined>;
}

export function paceStore(db: Kysely<Tables>): PaceStore {
  return {
    async find(keyHash) {
      const player = await findPlayer(db, keyHash);
      return player && paceOf(db, player.id);
    },
  };
}

export async function paceOf(db: Kysely<Tables>, playerId: string): Promise<PlayerPace | undefined> {
  const row = await db.selectFrom('paces').select('pace').where('player_id', '=', playerId).executeTakeFirst();
  return row && readPace(JSON.parse(row.pace));
}

/** Adds to what is stored, and not to what a room knew, as the player may have raced elsewhere meanwhile. */
export async function addPerformance(db: Transaction<Tables>, playerId: string, race: Performance): Promise<void> {
  await putPace(db, playerId, learnPace(await paceOf(db, playerId), race));
}

/** Two players who become one keep the pace with the higher level. */
export async function mergePaces(db: Transaction<Tables>, fromId: string, toId: string): Promise<void> {
  const [from, to] = [await paceOf(db, fromId), await paceOf(db, toId)];
  if (from && from.level > (to?.level ?? 0)) await putPace(db, toId, from);
}

async function putPace(db: Transaction<Tables>, playerId: string, playerPace: PlayerPace): Promise<void> {
  const pace = JSON.stringify(playerPace);
  await db
    .insertInto('paces')
    .values({ player_id: playerId, pace })
    .onConflict((conflict) => conflict.column('player_id').doUpdateSet({ pace }))
    .execute();
}
