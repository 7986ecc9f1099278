import type { Kysely, Transaction } from 'kysely';
import type { Likes } from '../../../shared/src/protocol/records.ts';
import type { Tables } from './schema/tables.ts';
import { claimPlayer } from './player-keys.ts';
import { renewTrack } from './sweep.ts';

export interface LikeStore {
  get(trackId: string, playerId?: string): Promise<Likes>;
  /** The track must be stored. Undefined if the player has been deleted. */
  set(trackId: string, keyHash: string, isLiked: boolean): Promise<Likes | undefined>;
}

export function likeStore(db: Kysely<Tables>): LikeStore {
  return {
    get: (trackId, playerId) => getLikes(db, trackId, playerId),
    set: (trackId, keyHash, isLiked) =>
      db.transaction().execute(async (transaction) => {
        const player = await claimPlayer(transaction, keyHash);
        if (!player) return undefined;
        await renewTrack(transaction, trackId);
        await setLike(transaction, trackId, player.id, isLiked);
        return getLikes(transaction, trackId, player.id);
      }),
  };
}

/** The player must be held. */
export async function setLike(
  db: Transaction<Tables>,
  trackId: string,
  playerId: string,
  isLiked: boolean,
): Promise<void> {
  const like = { track_id: trackId, player_id: playerId };
  const change = isLiked
    ? db
        .insertInto('likes')
        .values(like)
        .onConflict((conflict) => conflict.doNothing())
        .returningAll()
    : db
        .deleteFrom('likes')
        .where((where) => where.and(like))
        .returningAll();
  if (await change.executeTakeFirst()) await addToStats(db, trackId, { likes: isLiked ? 1 : -1, races: 0 });
}

export async function addToStats(
  db: Transaction<Tables>,
  trackId: string,
  { likes, races }: Omit<Likes, 'liked'>,
): Promise<void> {
  await db
    .insertInto('track_stats')
    .values({ track_id: trackId, likes, races })
    .onConflict((conflict) =>
      conflict.column('track_id').doUpdateSet((set) => ({
        likes: set('track_stats.likes', '+', likes),
        races: set('track_stats.races', '+', races),
      })),
    )
    .execute();
}

async function getLikes(db: Kysely<Tables>, trackId: string, playerId = ''): Promise<Likes> {
  const stats = await db
    .selectFrom('track_stats')
    .leftJoin('likes', (join) =>
      join.onRef('likes.track_id', '=', 'track_stats.track_id').on('player_id', '=', playerId),
    )
    .select(['track_stats.likes', 'races', 'player_id'])
    .where('track_stats.track_id', '=', trackId)
    .executeTakeFirst();
  return { likes: stats?.likes ?? 0, races: stats?.races ?? 0, liked: stats?.player_id === playerId };
}
