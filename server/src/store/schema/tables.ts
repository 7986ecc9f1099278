import type { StyleName } from '../../../../shared/src/styles/builtin-styles.ts';

interface BoardColumns {
  track_id: string;
  /** With the car: see `CAR_STRIDE`. */
  physics: number;
}

/** As the latest migration leaves them. Times are ISO 8601 text, which sorts and reads back alike on both databases. */
export interface Tables {
  /** `used_at` is when it was last stored, driven, saved or liked, to within a day. */
  tracks: { id: string; name: string; data: string; length_m: number; used_at: string };
  saved_tracks: { track_id: string; name: string; theme: string; style: StyleName; outline: string; saved_at: string };
  /** The name is empty until there is one. */
  players: { id: string; name: string; created_at: string };
  /** The hash of each device's token. That of a deleted player stays, with no player, so that it is never taken as new. */
  player_keys: { key_hash: string; player_id: string | null };
  move_codes: { player_id: string; code_hash: string; expires_at: string };
  /** A player has one, or more after a move has joined two players who each had their own. */
  recovery_keys: { key_hash: string; player_id: string };
  /** A `CupRecord`, as JSON. */
  career_cups: { player_id: string; cup: string; record: string };
  /** A `PlayerPace`, as JSON. */
  paces: { player_id: string; car: string; pace: string };
  /** Each car but the default that has set a lap, numbered from 1. */
  cars: { name: string; number: number };
  best_laps: BoardColumns & { player_id: string; time_s: number; set_at: string; sectors: string };
  /** How many of a leaderboard's laps lie in each band of time, so that a rank is a short sum and not a long count. */
  lap_bands: BoardColumns & { band: number; laps: number };
  ghosts: BoardColumns & { player_id: string; header: string; poses: Uint8Array };
  /** The header has no player's name: those come from `players` when the replay is asked for. */
  races: {
    id: string;
    track_id: string;
    raced_at: string;
    laps: number;
    cars: number;
    header: string;
    poses: Uint8Array;
  };
  race_entries: {
    race_id: string;
    slot: number;
    player_id: string;
    raced_at: string;
    position: number;
    finish_s: number | null;
    best_lap_s: number | null;
  };
  likes: { track_id: string; player_id: string };
  track_stats: { track_id: string; likes: number; races: number };
  player_tracks: { player_id: string; track_id: string; name: string };
  daily_tracks: { day: string; track_id: string };
}
