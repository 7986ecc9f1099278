import type { Career } from '../../../../shared/src/career/cup-record.ts';
import type { LapToSave } from '../../../../shared/src/game/host.ts';
import type { PlayerRace } from '../../../../shared/src/protocol/records.ts';
import type { GalleryEntry } from '../../../../shared/src/protocol/tracks.ts';
import type { ReplayHeader } from '../../../../shared/src/replay/replay.ts';
import type { TrackData } from '../../../../shared/src/track/track-data.ts';

/** Of the browser's database. A change to a row needs a new one, a migration and a fixture. */
export const LOCAL_STORE_VERSION = 1;

/** Dates are ISO 8601, and poses are packed. */
export interface Rows {
  /** By id. */
  tracks: { id: string; track: TrackData; lengthM: number; usedAt: string };
  /** By `id/name`. */
  saves: Omit<GalleryEntry, 'likes' | 'races' | 'style'> & Pick<TrackData, 'style'>;
  /** By day. */
  days: { day: string; trackId: string };
  /** The owner's best, by `lapKey`. */
  laps: { trackId: string; physics: number; setAt: string; ghost: LapToSave['ghost']; poses: Uint8Array };
  /** By replay id. `result` is the owner's, who may only have watched their guests. */
  races: Pick<PlayerRace, 'replayId' | 'trackId' | 'racedAt' | 'laps' | 'cars'> & {
    result: (Pick<PlayerRace, 'position' | 'finishS' | 'bestLapS'> & { slot: number }) | null;
  };
  /** By replay id. Apart from `races`, so that a list reads no poses. */
  replays: { header: Omit<ReplayHeader, 'track'>; poses: Uint8Array };
  /** One row, under the owner's id. The paces are by car, and they and the career's records have versions of their own. */
  player: { name: string; joinedAt: string; paces?: Record<string, unknown>; career?: Career };
}

export function lapKey(trackId: string, car: string, physics: number): string {
  return `${trackId}/${car}/${physics}`;
}

export const TABLE_NAMES = ['tracks', 'saves', 'days', 'laps', 'races', 'replays', 'player'] as const;

export interface Table<Row> {
  get(key: string): Promise<Row | undefined>;
  all(): Promise<Row[]>;
  /** Nothing comes between the read and the write, not even another tab. Undefined deletes. Gives the new row. */
  update<Next extends Row | undefined>(key: string, change: (row: Row | undefined) => Next): Promise<Next>;
  clear(): Promise<void>;
}

export type Tables = { [Name in keyof Rows]: Table<Rows[Name]> } & {
  /** False if what is written is gone with the page. */
  isPersistent: boolean;
};
