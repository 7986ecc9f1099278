import type { Kysely, Transaction } from 'kysely';
import { carOf } from '../../../shared/src/cars/builtin-cars.ts';
import type { RaceToSave } from '../../../shared/src/game/host.ts';
import { DELETED_NAME, UNNAMED } from '../../../shared/src/protocol/records.ts';
import type { ReplayHeader } from '../../../shared/src/replay/replay.ts';
import { addToStats } from './likes.ts';
import { addPerformance } from './paces.ts';
import { claimPlayer } from './player-keys.ts';
import type { Tables } from './schema/tables.ts';
import { ensureTrack } from './tracks.ts';

/** The geometry is kept once, under the header's `trackId`. */
export interface StoredReplay {
  header: Omit<ReplayHeader, 'track'>;
  /** Packed. */
  poses: Uint8Array;
}

export interface DrivenRace extends RaceToSave {
  id: string;
  header: StoredReplay['header'];
}

export interface RaceStore {
  /** Safe to repeat. Gives the slots that are on a player's page, which those of deleted players are not. */
  put(race: DrivenRace, poses: Uint8Array): Promise<number[]>;
  replay(id: string): Promise<StoredReplay | undefined>;
}

export function raceStore(db: Kysely<Tables>): RaceStore {
  return {
    put: (race, poses) => db.transaction().execute((transaction) => putRace(transaction, race, poses)),
    replay: (id) => getReplay(db, id),
  };
}

async function putRace(
  db: Transaction<Tables>,
  { id, header, track, signed }: DrivenRace,
  poses: Uint8Array,
): Promise<number[]> {
  const { trackId, recordedAt: raced_at, laps } = header;
  const entries: Tables['race_entries'][] = [];
  // In one order everywhere, so that two writers never wait on each other.
  const inKeyOrder = signed.toSorted((a, b) => (a.signer.keyHash < b.signer.keyHash ? -1 : 1));
  for (const { slot, signer, bestLapS } of inKeyOrder) {
    const player = await claimPlayer(db, signer.keyHash, signer.name);
    const { position, finishS } = header.cars[slot];
    const result = { position, finish_s: finishS, best_lap_s: bestLapS };
    if (player) entries.push({ race_id: id, slot, player_id: player.id, raced_at, ...result });
  }

  // A player's name is stored once, so that renaming or deleting them reaches every replay.
  const cars = header.cars.map((car, slot) => (signed.some((one) => one.slot === slot) ? { ...car, name: '' } : car));
  await ensureTrack(db, trackId, track);
  const added = await db
    .insertInto('races')
    .values({
      id,
      track_id: trackId,
      raced_at,
      laps,
      cars: cars.length,
      header: JSON.stringify({ ...header, cars }),
      poses,
    })
    .onConflict((conflict) => conflict.doNothing())
    .returning('id')
    .executeTakeFirst();
  if (added) await addToStats(db, trackId, { likes: 0, races: 1 });
  if (added && entries.length > 0) await db.insertInto('race_entries').values(entries).execute();
  for (const { slot, player_id } of added ? entries : []) {
    const performance = signed.find((one) => one.slot === slot)?.performance;
    if (performance) await addPerformance(db, player_id, carOf(header).name, performance);
  }
  return entries.map(({ slot }) => slot);
}

async function getReplay(db: Kysely<Tables>, id: string): Promise<StoredReplay | undefined> {
  const race = await db.selectFrom('races').select(['header', 'poses']).where('id', '=', id).executeTakeFirst();
  if (!race) return undefined;
  const players = await db
    .selectFrom('race_entries')
    .innerJoin('players', 'players.id', 'player_id')
    .select(['slot', 'id', 'name'])
    .where('race_id', '=', id)
    .execute();
  const header = JSON.parse(race.header) as StoredReplay['header'];
  const cars = header.cars.map((car, slot) => {
    const player = players.find((one) => one.slot === slot);
    return player
      ? { ...car, name: player.name || UNNAMED, playerId: player.id }
      : { ...car, name: car.name || DELETED_NAME };
  });
  return { header: { ...header, cars }, poses: race.poses };
}
