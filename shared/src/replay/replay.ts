import type { CarModel } from '../cars/car-model.ts';
import type { Weather } from '../physics/weather.ts';
import type { ReplayCar } from '../protocol/records.ts';
import type { TrackData } from '../track/track-data.ts';
import type { ItemLog } from './item-log.ts';
import type { Poses, PoseTiming } from './poses.ts';

export const REPLAY_FORMAT_VERSION = 2;
export const REPLAY_EXTENSION = '.hairpin';
export const MAX_REPLAY_BYTES = 8 * 1024 * 1024;

/** All of a replay but its poses. */
export interface ReplayHeader extends PoseTiming {
  /** A `lap` is a ghost: one car, with time 0 at the start of its lap. A race's time 0 is its start signal. */
  kind: 'race' | 'lap';
  /** Also the seed of the scenery. */
  trackId: string;
  /** The server that plays it may have neither this track nor its theme; `DEFAULT_THEME` then stands in. */
  track: TrackData;
  /** The version that it was driven under. Playing it needs no physics. */
  physics: number;
  recordedAt: string;
  laps: number;
  /** In grid order. */
  cars: ReplayCar[];
  /** The whole of it, as whoever plays the replay may not have it. Without one, the default car. */
  car?: CarModel;
  /** Without it, dry. */
  weather?: Weather;
  /** It was raced with a pit lane, and each car has its `stints`. */
  hasStops?: true;
  /** Of a party race. */
  items?: ItemLog;
  /** The last car dropped out at intervals, and those that did have an `eliminatedS`. */
  isElimination?: true;
}

export interface Replay extends ReplayHeader, Poses {}

/** A file that cannot be played. The message is fit to show to a player. */
export class ReplayError extends Error {
  override readonly name = 'ReplayError';
}

export const DAMAGED = 'This replay is damaged or incomplete.';
