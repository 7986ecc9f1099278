import type { Kysely, Transaction } from 'kysely';
import type { PlayerAnswer } from '../../../shared/src/protocol/records.ts';
import { dropLaps, offerLap } from './best-laps.ts';
import { mergeCareers } from './careers.ts';
import { setLike } from './likes.ts';
import { mergePaces } from './paces.ts';
import { claimPlayer, findPlayer, holdPlayer } from './player-keys.ts';
import type { Tables } from './schema/tables.ts';

/** Each gives undefined, and does nothing, for the key of a deleted player. */
export interface PlayerStore {
  find(keyHash: string): Promise<PlayerAnswer | undefined>;
  rename(keyHash: string, name: string): Promise<PlayerAnswer | undefined>;
  delete(keyHash: string): Promise<PlayerAnswer | undefined>;
  /** Replaces the player's last code. */
  setCode(keyHash: string, codeHash: string, expiresAt: Date): Promise<PlayerAnswer | undefined>;
  /** Replaces the player's recovery keys. */
  setRecoveryKey(keyHash: string, recoveryHash: string): Promise<PlayerAnswer | undefined>;
  /** Gives all that the key's player has, the key included, to the player of another key, if there is one. */
  rejoin(keyHash: string, formerKeyHash: string): Promise<PlayerAnswer | undefined>;
  /** The same, for the player of a recovery key, or of a move code, which it uses up. */
  move(keyHash: string, codeHash: string): Promise<PlayerAnswer | 'bad_code' | undefined>;
}

export function playerStore(db: Kysely<Tables>): PlayerStore {
  const change = (
    keyHash: string,
    work: (transaction: Transaction<Tables>, id: string) => Promise<unknown>,
  ): Promise<PlayerAnswer | undefined> =>
    db.transaction().execute(async (transaction) => {
      const player = await claimPlayer(transaction, keyHash);
      if (player) await work(transaction, player.id);
      return player;
    });
  return {
    find: (keyHash) => findPlayer(db, keyHash),
    async rename(keyHash, name) {
      const player = await change(keyHash, (tx, id) =>
        tx.updateTable('players').set({ name }).where('id', '=', id).execute(),
      );
      return player && { ...player, name };
    },
    delete: (keyHash) => change(keyHash, deletePlayer),
    setCode: (keyHash, codeHash, expiresAt) =>
      change(keyHash, (transaction, id) => {
        const code = { code_hash: codeHash, expires_at: expiresAt.toISOString() };
        return transaction
          .insertInto('move_codes')
          .values({ player_id: id, ...code })
          .onConflict((conflict) => conflict.column('player_id').doUpdateSet(code))
          .execute();
      }),
    setRecoveryKey: (keyHash, recoveryHash) =>
      change(keyHash, async (transaction, id) => {
        await transaction.deleteFrom('recovery_keys').where('player_id', '=', id).execute();
        await transaction.insertInto('recovery_keys').values({ key_hash: recoveryHash, player_id: id }).execute();
      }),

    rejoin: (keyHash, formerKeyHash) =>
      db.transaction().execute(async (transaction) => {
        const former = await transaction
          .selectFrom('player_keys')
          .select('player_id')
          .where('key_hash', '=', formerKeyHash)
          .executeTakeFirst();
        const joined = former?.player_id && (await joinPlayer(transaction, keyHash, former.player_id));
        return joined || findPlayer(transaction, keyHash);
      }),

    move: (keyHash, codeHash) => db.transaction().execute((transaction) => movePlayer(transaction, keyHash, codeHash)),
  };
}

/** Laps and likes go first, as they are counted elsewhere. The rest goes with the player's row. */
async function deletePlayer(db: Transaction<Tables>, id: string): Promise<void> {
  await dropLaps(db, id);
  for (const trackId of await likedBy(db, id)) await setLike(db, trackId, id, false);
  await db.deleteFrom('players').where('id', '=', id).execute();
}

async function movePlayer(db: Transaction<Tables>, keyHash: string, codeHash: string): ReturnType<PlayerStore['move']> {
  if (!(await findPlayer(db, keyHash))) return undefined;
  const code = await db
    .deleteFrom('move_codes')
    .where('code_hash', '=', codeHash)
    .where('expires_at', '>', new Date().toISOString())
    .returning('player_id')
    .executeTakeFirst();
  const owner =
    code ??
    (await db.selectFrom('recovery_keys').select('player_id').where('key_hash', '=', codeHash).executeTakeFirst());
  const joined = owner && (await joinPlayer(db, keyHash, owner.player_id));
  return joined ?? ((await findPlayer(db, keyHash)) && 'bad_code');
}

/** Undefined if either player has been deleted. */
async function joinPlayer(db: Transaction<Tables>, keyHash: string, toId: string): Promise<PlayerAnswer | undefined> {
  const from = await claimPlayer(db, keyHash);
  if (!from) return undefined;
  const to = await holdPlayer(db, toId, from.name);
  if (to && to.id !== from.id) await mergePlayer(db, from.id, to.id);
  return to;
}

async function mergePlayer(db: Transaction<Tables>, fromId: string, toId: string): Promise<void> {
  const laps = await db.selectFrom('best_laps').selectAll().where('player_id', '=', fromId).execute();
  for (const lap of laps) {
    const { track_id, physics } = lap;
    const ghost = await db
      .selectFrom('ghosts')
      .select(['header', 'poses'])
      .where((where) => where.and({ track_id, physics, player_id: fromId }))
      .executeTakeFirstOrThrow();
    await offerLap(db, { ...lap, player_id: toId }, ghost);
  }
  for (const trackId of await likedBy(db, fromId)) await setLike(db, trackId, toId, true);
  for (const saved of await db.selectFrom('player_tracks').selectAll().where('player_id', '=', fromId).execute()) {
    await db
      .insertInto('player_tracks')
      .values({ ...saved, player_id: toId })
      .onConflict((conflict) => conflict.doNothing())
      .execute();
  }
  await mergePaces(db, fromId, toId);
  await mergeCareers(db, fromId, toId);
  for (const table of ['race_entries', 'player_keys', 'recovery_keys'] as const) {
    await db.updateTable(table).set({ player_id: toId }).where('player_id', '=', fromId).execute();
  }
  await deletePlayer(db, fromId);
}

async function likedBy(db: Transaction<Tables>, id: string): Promise<string[]> {
  const likes = await db
    .selectFrom('likes')
    .select('track_id')
    .where('player_id', '=', id)
    .orderBy('track_id')
    .execute();
  return likes.map((like) => like.track_id);
}
