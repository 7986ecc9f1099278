import type { Vector } from '../geometry/vector.ts';
import type { StyleName } from '../styles/builtin-styles.ts';
import type { CornerKind, Difficulty } from '../styles/style.ts';
import type { TrackData } from '../track/track-data.ts';

export const METHODS = ['circuit', 'radial'] as const;
export const DIRECTIONS = ['clockwise', 'anticlockwise'] as const;

export const LONGEST_SEED = 100;
/** Of the radial method. A style has narrower ones for the length and the width. */
export const RANGES = {
  length: [300, 7000],
  width: [6, 30],
  points: [3, 100],
  stability: [0, 1000],
  passingPlaces: [0, 2],
} as const;

/** The options of `hairpin generate` and `POST /api/tracks`. */
export interface GenerateOptions {
  seed?: string;
  style?: StyleName;
  method?: (typeof METHODS)[number];
  difficulty?: Difficulty;
  /** Of the lap, in metres. */
  length?: number;
  /** Of the road, in metres. */
  width?: number;
  direction?: (typeof DIRECTIONS)[number];
  points?: number;
  stability?: number;
  theme?: string;
  /** The lap crosses itself once. */
  bridge?: boolean;
  /** It has many corners of this kind. */
  richIn?: CornerKind;
  /** It has at least this many places where an equal car can pass. */
  passingPlaces?: number;
}

/** Why a track is not drivable, and where. */
export interface Reason extends Vector {
  code: string;
  message: string;
  distanceM: number;
}

export interface ValidationLap {
  bot: 'waypoint' | 'sensor';
  /** Null if the bot did not finish. */
  timeS: number | null;
  offTrackS: number;
}

export interface Verdict {
  valid: boolean;
  lengthM: number;
  reasons: Reason[];
  laps: ValidationLap[];
}

export interface RejectedCandidate {
  track: TrackData;
  reasons: Reason[];
}

export interface Rejections {
  /** The first few candidates that failed. */
  rejected: RejectedCandidate[];
  /** How many failed in all, by the code of their first reason. */
  rejectionCounts: Record<string, number>;
}

export interface Generated extends Rejections {
  track: TrackData;
  seed: string;
  verdict: Verdict;
}

export type SeededOptions = GenerateOptions & Required<Pick<GenerateOptions, 'seed'>>;
