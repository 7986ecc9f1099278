import type { Kysely } from 'kysely';
import { carOf } from '../../../shared/src/cars/builtin-cars.ts';
import { ghostHeader, timesOf } from '../../../shared/src/catalog/best-lap.ts';
import type { LapToSave } from '../../../shared/src/game/host.ts';
import { UNNAMED, type Leaderboard } from '../../../shared/src/protocol/records.ts';
import { offerLap } from './best-laps.ts';
import { boardColumn, claimBoardColumn, type BoardName } from './boards.ts';
import { leaderboard, type BoardWanted } from './leaderboards.ts';
import { claimPlayer } from './player-keys.ts';
import type { StoredReplay } from './races.ts';
import type { Tables } from './schema/tables.ts';
import { ensureTrack } from './tracks.ts';

export interface DrivenLap extends LapToSave {
  setAt: string;
}

export interface LapStore {
  /** Safe to repeat. False if the player has been deleted. */
  put(lap: DrivenLap, poses: Uint8Array): Promise<boolean>;
  leaderboard(wanted: BoardWanted): Promise<Leaderboard>;
  ghost(trackId: string, board: BoardName, playerId: string): Promise<StoredReplay | undefined>;
}

export function lapStore(db: Kysely<Tables>): LapStore {
  return {
    put: (lap, poses) => putLap(db, lap, poses),
    leaderboard: (wanted) => leaderboard(db, wanted),
    ghost: (trackId, board, playerId) => getGhost(db, trackId, board, playerId),
  };
}

function putLap(db: Kysely<Tables>, lap: DrivenLap, poses: Uint8Array): Promise<boolean> {
  const { signer, trackId, physics, setAt, ghost } = lap;
  const { timeS, sectorsS } = timesOf(ghost);
  const time = { time_s: timeS, set_at: setAt, sectors: JSON.stringify(sectorsS) };
  return db.transaction().execute(async (transaction) => {
    const player = await claimPlayer(transaction, signer.keyHash, signer.name);
    if (!player) return false;
    await ensureTrack(transaction, trackId, lap.track);
    const column = await claimBoardColumn(transaction, { car: carOf(ghost).name, physics });
    const row = { track_id: trackId, physics: column, player_id: player.id, ...time };
    await offerLap(transaction, row, { header: JSON.stringify(ghost), poses });
    return true;
  });
}

async function getGhost(
  db: Kysely<Tables>,
  trackId: string,
  board: BoardName,
  playerId: string,
): Promise<StoredReplay | undefined> {
  const column = await boardColumn(db, board);
  const row = await db
    .selectFrom('ghosts')
    .innerJoin('best_laps as lap', (join) =>
      join
        .onRef('lap.track_id', '=', 'ghosts.track_id')
        .onRef('lap.physics', '=', 'ghosts.physics')
        .onRef('lap.player_id', '=', 'ghosts.player_id'),
    )
    .innerJoin('players', 'players.id', 'ghosts.player_id')
    .select(['name', 'set_at', 'header', 'poses'])
    .where((where) => where.and({ 'ghosts.track_id': trackId, 'ghosts.physics': column, 'ghosts.player_id': playerId }))
    .executeTakeFirst();
  if (!row) return undefined;
  const lap = {
    trackId,
    physics: board.physics,
    setAt: row.set_at,
    ghost: JSON.parse(row.header) as LapToSave['ghost'],
  };
  return { header: ghostHeader(lap, { name: row.name || UNNAMED, playerId }), poses: row.poses };
}
