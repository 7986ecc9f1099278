import type { Kysely, Transaction } from 'kysely';
import { mergedRecord, updatedRecord, type Career, type CupRecord } from '../../../shared/src/career/cup-record.ts';
import type { Signer } from '../../../shared/src/game/host.ts';
import { claimPlayer, findPlayer } from './player-keys.ts';
import type { Tables } from './schema/tables.ts';

export interface CareerStore {
  /** Undefined for the key of a deleted player. */
  find(keyHash: string): Promise<Career | undefined>;
  /** Safe to repeat. False if the player has been deleted. */
  put(signer: Signer, cupId: string, record: CupRecord): Promise<boolean>;
}

export function careerStore(db: Kysely<Tables>): CareerStore {
  return {
    async find(keyHash) {
      const player = await findPlayer(db, keyHash);
      return player && careerOf(db, player.id);
    },

    put: ({ keyHash, name }, cupId, record) =>
      db.transaction().execute(async (transaction) => {
        const player = await claimPlayer(transaction, keyHash, name);
        if (!player) return false;
        await putRecord(
          transaction,
          player.id,
          cupId,
          updatedRecord((await careerOf(transaction, player.id))[cupId], record),
        );
        return true;
      }),
  };
}

export async function mergeCareers(db: Transaction<Tables>, fromId: string, toId: string): Promise<void> {
  const kept = await careerOf(db, toId);
  for (const [cupId, record] of Object.entries(await careerOf(db, fromId))) {
    if (record) await putRecord(db, toId, cupId, mergedRecord(kept[cupId], record));
  }
}

async function careerOf(db: Kysely<Tables>, playerId: string): Promise<Career> {
  const rows = await db.selectFrom('career_cups').select(['cup', 'record']).where('player_id', '=', playerId).execute();
  return Object.fromEntries(rows.map(({ cup, record }) => [cup, JSON.parse(record) as CupRecord]));
}

async function putRecord(db: Transaction<Tables>, playerId: string, cup: string, cupRecord: CupRecord): Promise<void> {
  const record = JSON.stringify(cupRecord);
  await db
    .insertInto('career_cups')
    .values({ player_id: playerId, cup, record })
    .onConflict((conflict) => conflict.columns(['player_id', 'cup']).doUpdateSet({ record }))
    .execute();
}
