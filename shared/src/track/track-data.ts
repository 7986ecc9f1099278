import { thousandths } from '../geometry/scalar.ts';
import type { SplineForm } from '../geometry/spline.ts';
import type { WorldOptions } from './world-options.ts';

export const TRACK_FORMAT_VERSION = 1;
export const DEFAULT_THEME = 'hill';
/** The same in theme, track and replay files. */
export const THEME_NAME = /^[a-z][a-z0-9-]{0,31}$/;
export const DEFAULT_WIDTH_M = 14;
export const MAX_TRACK_NAME_LENGTH = 60;

/** A point of the centre line, and the road's width to each side of it. */
export type ControlPoint = [x: number, y: number, rightM: number, leftM: number];

/** A track as it is stored and sent. The start line is at the first point, and cars drive in the points' order. */
export interface TrackData {
  version: typeof TRACK_FORMAT_VERSION;
  name: string;
  theme: string;
  spline: SplineForm;
  points: ControlPoint[];
  /** Added to the points to give a file's own coordinates, where those are too large for float32, as UTM's are. */
  origin?: [x: number, y: number];
  /** The city and paddock, where they differ from the usual. */
  world?: WorldOptions;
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
