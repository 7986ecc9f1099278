import { thousandths } from '../geometry/scalar.ts';
import type { SplineForm } from '../geometry/spline.ts';
import { DEFAULT_STYLE, type StyleName } from '../styles/builtin-styles.ts';
import type { Paving } from '../styles/style.ts';
import type { WorldOptions } from './world-options.ts';

/** Version 2 adds `style`, `paving` and `location`. */
export const TRACK_VERSIONS = [1, 2] as const;
export const MAX_PAVING_CHANGES = 64;
export const DEFAULT_THEME = 'hill';
/** The same in theme, track and replay files. */
export const THEME_NAME = /^[a-z][a-z0-9-]{0,31}$/;
export const DEFAULT_WIDTH_M = 14;
export const MAX_TRACK_NAME_LENGTH = 60;

/** A point of the centre line, and the road's width to each side of it. */
export type ControlPoint = [x: number, y: number, rightM: number, leftM: number];

/** From this share of the way round the lap, the road is of this kind. */
export type PavingChange = [share: number, paving: Paving];

/** In degrees, on WGS 84. */
export type Location = [longitude: number, latitude: number];

/** A track as it is stored and sent. The start line is at the first point, and cars drive in the points' order. */
export interface TrackData {
  version: (typeof TRACK_VERSIONS)[number];
  name: string;
  theme: string;
  spline: SplineForm;
  points: ControlPoint[];
  /** Added to the points to give a file's own coordinates, where those are too large for float32, as UTM's are. */
  origin?: [x: number, y: number];
  /** The city and paddock, where they differ from the usual. */
  world?: WorldOptions;
  /** Left out for the default. */
  style?: StyleName;
  /** In order, from a share of 0. Left out for asphalt all round. */
  paving?: PavingChange[];
  /** Where the point (0, 0) is on Earth, for a track that came from a map. */
  location?: Location;
}

/**
 * A track's own fields and no others, without those that say the default, under the oldest version that holds them.
 * So one track has one form, and a plain one still opens in the first release.
 */
export function trackFields(track: Omit<TrackData, 'version'>): TrackData {
  const { name, theme, spline, origin, world, location, points } = track;
  const style = track.style === DEFAULT_STYLE ? undefined : track.style;
  const paving = track.paving?.some(([, kind]) => kind !== 'asphalt') ? track.paving : undefined;
  return {
    version: style || paving || location ? 2 : 1,
    name,
    theme,
    spline,
    ...(style && { style }),
    ...(paving && { paving }),
    ...(location && { location }),
    ...(origin && { origin }),
    ...(world && { world }),
    points,
  };
}

/** Rounds to millimetres, so that a track is the same after any trip through a file. */
export function quantisePoints(points: readonly ControlPoint[]): ControlPoint[] {
  return points.map(([x, y, rightM, leftM]) => [
    thousandths(x),
    thousandths(y),
    thousandths(rightM),
    thousandths(leftM),
  ]);
}
