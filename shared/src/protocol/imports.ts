import type { TrackData } from '../track/track-data.ts';
import type { Reason } from './generator.ts';
import type { CheckedTrack } from './tracks.ts';

/** What the importer reads, by file ending. The readers are in `importer/formats`, which the pages do not download. */
const IMPORT_FORMATS = { geojson: 'GeoJSON', kml: 'KML, KMZ', gpx: 'GPX', svg: 'SVG', csv: 'CSV' };

export type ImportFormat = keyof typeof IMPORT_FORMATS;
export const IMPORT_ENDINGS = Object.keys(IMPORT_FORMATS);
/** For help and error messages. */
export const IMPORT_TITLES = Object.values(IMPORT_FORMATS).join(', ');

export const IMPORT_RANGES = {
  scale: { least: 0.000_001, most: 1_000_000 },
  length: { least: 250, most: 30_000 },
  width: { least: 5, most: 60 },
} as const;
export const LONGEST_PICK = 200;

export interface ImportOptions {
  /** Multiplies the file's distances and widths. */
  scale?: number;
  /** Scales the lap to this many metres, in place of `scale`. */
  length?: number;
  /** The road's width in metres, in place of the file's. */
  width?: number;
  /** The name or number of a loop, where the file has several. */
  pick?: string;
  theme?: string;
}

export interface ImportFile {
  bytes: Uint8Array;
  /** Names a track that has no name of its own. */
  name?: string;
}

export type MendCode = 'narrowed' | 'widened' | 'eased' | 'parted' | 'start_moved';

/** What mending changed, and where the middle of it is on the mended lap. */
export interface Mend extends Reason {
  code: MendCode;
}

export interface ImportedTrack extends CheckedTrack {
  /** The lap before it was mended, in the same coordinates. */
  before: TrackData;
  mends: Mend[];
  /** How the file was read: laps averaged, a pit lane left out, a size or width assumed. */
  notes: string[];
}

export interface LoopChoice {
  /** What `pick` takes. */
  name: string;
  lengthM: number;
}

/** What a refusal offers in place of the options that were given. */
export interface ImportHints {
  loops?: LoopChoice[];
  scale?: number;
}
