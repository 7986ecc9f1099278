import type { Skill } from '../bots/skills.ts';
import { DEFAULT_CAR } from '../cars/builtin-cars.ts';
import type { Stint } from '../race/stints.ts';
import type { Paged } from './paging.ts';
import type { Pattern } from './players.ts';
import type { GalleryEntry, TrackAnswer } from './tracks.ts';

// A route marked "signed" takes a token, and answers 401 `bad_token` without one, or 401 `player_deleted` if the
// token's player has been deleted, after which the browser needs a new token. Any route answers
// 503 `store_unavailable` while the store is down. Dates are ISO 8601, in UTC.

/** A browser makes its own token, 32 random bytes in hex, and sends it as the `token` option when it joins a room. */
export const TOKEN_BYTES = 32;
export const TOKEN = /^[0-9a-f]{64}$/;
/** It carries the token where `Authorization: Bearer` cannot, as behind a proxy that asks for a password. */
export const TOKEN_HEADER = 'hairpin-token';

/** For a player who has given no name, or whose name the server's owner has removed. */
export const UNNAMED = 'Driver';
/** In the replays of a player who has deleted their data. */
export const DELETED_NAME = 'Former driver';

/**
 * Where the laps and results that a player has set in this room stand: `Player.save` in the room's state.
 * - empty: there has been nothing to save
 * - `saving`: on their way to the store
 * - `delayed`: not saved yet, as the store is slow or down; the server keeps trying
 * - `saved`: all are on the disk
 * - `lost`: the latest was given up, as too many were waiting
 * - `anonymous`: not kept, as the player joined without a token or with a deleted one
 */
export type SaveStatus = '' | 'saving' | 'delayed' | 'saved' | 'lost' | 'anonymous';

/**
 * - `GET /api/players/me` (signed). A token that is new to the server gets its id, and an empty name.
 * - `PUT /api/players/me` (signed) with `{name}` renames, on leaderboards and in replays too. The name given to a room
 *   only names a player who has none, so send this whenever the name changes.
 * - `DELETE /api/players/me` (signed) deletes everything about the player, on all devices, and answers 204.
 * - `POST /api/players/me/move` (signed) with `{code}` makes this browser's token one of the player's who asked for the
 *   code, and adds whatever this browser had set to theirs. 404 `bad_code` if it is wrong, used or too old.
 */
export interface PlayerAnswer {
  /** Public: the player's page is `/player/:id`. */
  id: string;
  name: string;
}

export const MOVE_CODE_MINUTES = 10;

/** `POST /api/players/me/code` (signed). It works once, and replaces the player's last code. */
export interface MoveCode {
  /** Such as `7KQ2-M9XD-4TBW`. Case, spaces and dashes do not matter. */
  code: string;
  expiresAt: string;
}

/** `POST /api/players/me/key` (signed). `move` takes it as a code any number of times, until the player asks for another. */
export interface RecoveryKey {
  /** Six groups of four, read as a move code is. */
  key: string;
}

/** `GET /api/players/me/career` (signed). */
export interface CareerAnswer {
  /** By the id of each cup that the player has begun. */
  cups: Partial<Record<string, CupProgress>>;
  /** The liveries that their trophies have unlocked. */
  patterns: Pattern[];
}

export interface CupProgress {
  /** Their best at the end of the cup; null until they have reached it. */
  place: number | null;
  /** Of the attempt under way; 0 if there is none. */
  racesRun: number;
}

export interface BestLap {
  /** From 1. Of equal times, the earlier ranks higher. */
  rank: number;
  timeS: number;
  /** Each of the three sectors' own time. */
  sectorsS: number[];
  setAt: string;
}

/** Its ghost is at `ghostPath(trackId, playerId, board)`. */
export interface LeaderboardRow extends BestLap {
  playerId: string;
  name: string;
}

/**
 * `GET /api/tracks/:id/leaderboard`, 20 a page. May be signed. `?car=` gives another car's laps, here and for ghosts and
 * medals, and `?physics=` those of an earlier version.
 */
export interface Leaderboard extends Paged<LeaderboardRow> {
  trackId: string;
  car: string;
  physics: number;
  /** Every version that has laps of this car on this track, newest first. */
  physicsVersions: number[];
  /** The row of the player who signed, on whichever page it is. */
  own: LeaderboardRow | null;
}

/** `GET /api/tracks/:id/medals`: the lap times to match, set by an expert, a pro, a club and a novice bot. */
export interface Medals {
  platinumS: number;
  goldS: number;
  silverS: number;
  bronzeS: number;
}

/** Best first. */
export const MEDALS = ['platinum', 'gold', 'silver', 'bronze'] as const;

export type Medal = (typeof MEDALS)[number];

export function medalFor(timeS: number, medals: Medals): Medal | undefined {
  return MEDALS.find((medal) => timeS <= medals[`${medal}S`]);
}

/** `GET /api/tracks/:id/likes` (may be signed). `PUT` to the same (signed) likes, and `DELETE` takes the like back. */
export interface Likes {
  likes: number;
  /** By the player who signed. */
  liked: boolean;
  /** Races with a person in them. */
  races: number;
}

/** `GET /api/daily`, or `GET /api/daily/:day` for an earlier one. A day to come is 404. */
export interface DailyTrack extends TrackAnswer {
  /** Such as `2027-01-31`. */
  day: string;
  /** The days on either side, where they can be asked for. */
  previousDay: string | null;
  nextDay: string | null;
  outline: GalleryEntry['outline'];
}

/**
 * `GET /api/players/:id`, with the first page of each list, newest first. `/races`, `/bests` and `/tracks` under it give
 * the other pages. 404 for a player who has nothing stored, not even a name.
 */
export interface PlayerPage extends PlayerAnswer {
  joinedAt: string;
  /** From 1 to 100, the highest that their pace in any car has earned; 0 until they have one. */
  level: number;
  races: Paged<PlayerRace>;
  bests: Paged<PlayerBest>;
  /** Those saved by a signed `POST /api/tracks/:id/save`. */
  tracks: Paged<GalleryEntry>;
}

export interface PlayerRace {
  /** Its page is `/replay/:id`, and its file is at `replayPath(replayId)`. */
  replayId: string;
  trackId: string;
  trackName: string;
  racedAt: string;
  laps: number;
  cars: number;
  position: number;
  /** Null for a car that did not finish. */
  finishS: number | null;
  /** Of the laps that counted. */
  bestLapS: number | null;
}

export interface PlayerBest extends BestLap {
  trackId: string;
  trackName: string;
  car: string;
  physics: number;
  /** How many players are on that leaderboard. */
  drivers: number;
}

/** A car of a replay or a ghost. */
export interface ReplayCar {
  name: string;
  colour: string;
  number: number;
  /** Without one, `patternFor` its number. */
  pattern?: Pattern;
  /** In a race with stops. */
  stints?: Stint[];
  /** In a race with items. */
  itemsUsed?: number;
  /** When it dropped out of an elimination race. */
  eliminatedS?: number;
  /** Null for a person. */
  skill: Skill | null;
  /** Null for a bot, and for a person who has no page. */
  playerId: string | null;
  /** At the end. */
  position: number;
  /** The time at the end of each sector, three to a lap. */
  splitsS: number[];
  /** Null for a car that did not finish. */
  finishS: number | null;
}

/** `GET` gives a replay file, for `decodeReplay` or to download. A room's `replayId` is set once its race is saved. */
export function replayPath(replayId: string): string {
  return `/api/replays/${replayId}`;
}

/** `GET` gives a player's best lap as a replay file of one car, whose time 0 is the start of the lap. */
export function ghostPath(trackId: string, playerId: string, board: { car?: string; physics?: number } = {}): string {
  const { car = DEFAULT_CAR.name, physics } = board;
  return `/api/tracks/${trackId}/ghosts/${playerId}?car=${car}${physics === undefined ? '' : `&physics=${physics}`}`;
}
