import { createHash } from 'node:crypto';
import { sql, type Kysely, type Transaction } from 'kysely';
import type { PlayerAnswer } from '../../../shared/src/protocol/records.ts';
import type { Tables } from './schema/tables.ts';

const ID_DIGITS = 20;

export const PLAYER_ID = new RegExp(`^[0-9a-f]{${ID_DIGITS}}$`);

/** Tokens and codes are random, not chosen by people, so a quick hash with no salt is enough. */
export function hashSecret(secret: string): string {
  return createHash('sha256').update(secret).digest('hex');
}

/** The player that a key belongs to, or will once it has something stored. Undefined if they were deleted. */
export async function findPlayer(db: Kysely<Tables>, keyHash: string): Promise<PlayerAnswer | undefined> {
  const row = await db
    .selectFrom('player_keys')
    .leftJoin('players', 'players.id', 'player_id')
    .select(['id', 'name'])
    .where('key_hash', '=', keyHash)
    .executeTakeFirst();
  if (!row) return { id: firstId(keyHash), name: '' };
  return row.id === null ? undefined : { id: row.id, name: row.name ?? '' };
}

/** Finds or adds a key's player, and holds them against other writers until the commit. Undefined if they were deleted. */
export async function claimPlayer(
  db: Transaction<Tables>,
  keyHash: string,
  name = '',
): Promise<PlayerAnswer | undefined> {
  const key = await db.selectFrom('player_keys').select('player_id').where('key_hash', '=', keyHash).executeTakeFirst();
  if (key?.player_id === null) return undefined;
  if (!key) await addPlayer(db, keyHash);
  // Nothing is held if another process has just deleted or merged the player, and then the key has changed.
  return (key && (await holdPlayer(db, key.player_id, name))) ?? claimPlayer(db, keyHash, name);
}

/** An update is the one lock on a row that both databases have. */
export function holdPlayer(db: Transaction<Tables>, id: string, name = ''): Promise<PlayerAnswer | undefined> {
  return db
    .updateTable('players')
    .set({ name: sql`case when name = '' then ${name} else name end` })
    .where('id', '=', id)
    .returning(['id', 'name'])
    .executeTakeFirst();
}

async function addPlayer(db: Transaction<Tables>, keyHash: string): Promise<void> {
  const id = firstId(keyHash);
  await db
    .insertInto('players')
    .values({ id, name: '', created_at: new Date().toISOString() })
    .onConflict((conflict) => conflict.doNothing())
    .execute();
  await db
    .insertInto('player_keys')
    .values({ key_hash: keyHash, player_id: id })
    .onConflict((conflict) => conflict.doNothing())
    .execute();
}

function firstId(keyHash: string): string {
  return hashSecret(`player ${keyHash}`).slice(0, ID_DIGITS);
}
