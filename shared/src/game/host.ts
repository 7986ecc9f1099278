import type { Career, CupRecord } from '../career/cup-record.ts';
import type { CarModel } from '../cars/car-model.ts';
import type { Performance, PlayerPace } from '../field/player-pace.ts';
import { LAST_PLAYER_WINDOW_S, LONGEST_PAUSE_S, RECONNECT_WINDOW_S } from '../protocol/messages.ts';
import type { Pattern } from '../protocol/players.ts';
import type { TrackBundle } from '../protocol/track-bundle.ts';
import type { BridgeSetting, LengthSetting, StyleSetting } from '../protocol/track-settings.ts';
import type { Poses, PoseTiming } from '../replay/poses.ts';
import type { ReplayHeader } from '../replay/replay.ts';
import type { StyleName } from '../styles/builtin-styles.ts';
import type { CornerKind, Difficulty } from '../styles/style.ts';
import type { TrackData } from '../track/track-data.ts';
import type { Theme } from '../world/theme.ts';

/** All that a game asks of whatever runs it: a Colyseus room, or a worker in the page. */
export interface GameHost {
  tracks: TrackSupply;
  records: RecordStore;
  timings: Timings;
  /** False where the owner has turned chat off. */
  hasChat: boolean;
  /** For a failure that no client is waiting to hear of. */
  logError(error: unknown, message: string): void;
}

export interface TrackWish {
  difficulty: Difficulty;
  /** Empty for any. */
  theme: string;
  /** Any theme means one in which it can rain. */
  needsRain?: boolean;
  /** Without these three, it is a Grand Prix circuit of medium length with no bridge. */
  style?: StyleSetting;
  length?: LengthSetting;
  bridge?: BridgeSetting;
  /** The car that will race it, if that is not left to the style. */
  car?: string;
  /** What a varied style must not be, the most important first. */
  notStyles?: readonly StyleName[];
  richIn?: CornerKind;
  /** The same seed gives the same track. */
  seed?: string;
  /** In place of `length`. */
  lengthM?: number;
}

/** A track without its racing line, which is slow to find. */
export interface TrackDraft {
  id: string;
  track: TrackData;
  seed: string;
  lengthM: number;
  /** Its rough shape, in whole metres. */
  outline: [x: number, y: number][];
}

/**
 * Tracks come with the car wished for, or their style's. Each method throws a `RefusalError` for an id or a name that it
 * does not have.
 */
export interface TrackSupply {
  /** Without a seed, a track that no room has had. */
  fresh(wish: TrackWish): Promise<TrackBundle>;
  stored(id: string): Promise<TrackBundle>;
  /** One to vote on. It is stored only if it is then asked for `from`. */
  draft(wish: TrackWish): Promise<TrackDraft>;
  from(track: TrackData, seed?: string): Promise<TrackBundle>;
  /** A stored track, with what free roam needs of its world. */
  forRoam(id: string): Promise<TrackBundle & Required<Pick<TrackBundle, 'roam'>>>;
  /** The same track, with another car and its racing line. */
  withCar<Bundle extends TrackBundle>(bundle: Bundle, car: CarModel): Promise<Bundle>;
  theme(name: string): Theme;
  car(name: string): CarModel;
}

/** Saving resolves once the record is safe, and rejects if it is given up. The host adds the dates and ids. */
export interface RecordStore {
  /** Undefined if the player has none, or the store cannot say. */
  findPace(keyHash: string, car: string): Promise<PlayerPace | undefined>;
  /** Rejects if the store cannot say. */
  findCareer(keyHash: string): Promise<Career>;
  /** False if the player has been deleted. */
  saveCup(signer: Signer, cupId: string, record: CupRecord): Promise<boolean>;
  /** False if the player has been deleted. */
  saveLap(lap: LapToSave, poses: Poses): Promise<boolean>;
  /** `keptSlots` are those whose players still exist. The id is empty if the host keeps no replay. */
  saveRace(race: RaceToSave, poses: Poses): Promise<{ replayId: string; keptSlots: number[] }>;
}

/** The player that a client's records belong to, as far as a game knows without asking the store. */
export interface Signer {
  keyHash: string;
  /** Given to a player who has none. */
  name: string;
}

/** A lap that counts. */
export interface LapToSave {
  signer: Signer;
  trackId: string;
  track: TrackData;
  physics: number;
  /** What a ghost needs besides its poses. The splits are from the start of the lap, and the default car is left out. */
  ghost: PoseTiming & { colour: string; number: number; pattern?: Pattern; splitsS: number[]; car?: CarModel };
}

export interface RaceToSave {
  header: Omit<ReplayHeader, 'track' | 'recordedAt'>;
  track: TrackData;
  /** The cars whose drivers have a key. */
  signed: { slot: number; signer: Signer; bestLapS: number | null; performance?: Performance }[];
}

/** How long each wait in a room lasts, in seconds. */
export interface Timings {
  /** For the lobby of a quick race, and for the last people in a public one. */
  lobbyS: number;
  /** For every driver to load the track. */
  gridS: number;
  countdownS: number;
  resultsS: number;
  reconnectS: number;
  /** In place of that, for a room's last player between races. */
  lastPlayerS: number;
  /** For a host who has dropped, before the role passes on. */
  hostAwayS: number;
  /** The count after a pause. */
  resumeS: number;
  /** Before a paused room closes. */
  pauseS: number;
}
export const TIMINGS: Timings = {
  lobbyS: 15,
  gridS: 12,
  countdownS: 3.1,
  resultsS: 20,
  reconnectS: RECONNECT_WINDOW_S,
  lastPlayerS: LAST_PLAYER_WINDOW_S,
  hostAwayS: 5,
  resumeS: 3,
  pauseS: LONGEST_PAUSE_S,
};
