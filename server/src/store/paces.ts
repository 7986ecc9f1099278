import type { Kysely, Transaction } from 'kysely';
import { learnPace, type Performance, type PlayerPace } from '../../../shared/src/field/player-pace.ts';
import { readPace } from '../../../shared/src/field/read-pace.ts';
import { findPlayer } from './player-keys.ts';
import type { Tables } from './schema/tables.ts';

export interface PaceStore {
  /** Undefined until one of the player's races in that car has shown it. */
  find(keyHash: string, car: string): Promise<PlayerPace | undefined>;
}

export function paceStore(db: Kysely<Tables>): PaceStore {
  return {
    async find(keyHash, car) {
      const player = await findPlayer(db, keyHash);
      return player && (await pacesOf(db, player.id)).get(car);
    },
  };
}

export async function highestLevel(db: Kysely<Tables>, playerId: string): Promise<number> {
  return Math.max(0, ...[...(await pacesOf(db, playerId)).values()].map((pace) => pace?.level ?? 0));
}

/** Adds to what is stored, and not to what a room knew, as the player may have raced elsewhere meanwhile. */
export async function addPerformance(
  db: Transaction<Tables>,
  playerId: string,
  car: string,
  race: Performance,
): Promise<void> {
  await putPace(db, playerId, car, learnPace((await pacesOf(db, playerId)).get(car), race));
}

/** Two players who become one keep, for each car, the pace with the higher level. */
export async function mergePaces(db: Transaction<Tables>, fromId: string, toId: string): Promise<void> {
  const kept = await pacesOf(db, toId);
  for (const [car, pace] of await pacesOf(db, fromId)) {
    if (pace && pace.level > (kept.get(car)?.level ?? 0)) await putPace(db, toId, car, pace);
  }
}

/** By car. */
async function pacesOf(db: Kysely<Tables>, playerId: string): Promise<Map<string, PlayerPace | undefined>> {
  const rows = await db.selectFrom('paces').select(['car', 'pace']).where('player_id', '=', playerId).execute();
  return new Map(rows.map(({ car, pace }) => [car, readPace(JSON.parse(pace))]));
}

async function putPace(db: Transaction<Tables>, playerId: string, car: string, playerPace: PlayerPace): Promise<void> {
  const pace = JSON.stringify(playerPace);
  await db
    .insertInto('paces')
    .values({ player_id: playerId, car, pace })
    .onConflict((conflict) => conflict.columns(['player_id', 'car']).doUpdateSet({ pace }))
    .execute();
}
