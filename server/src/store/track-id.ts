import { createHash } from 'node:crypto';
import { quantisePoints, type TrackData } from '../../../shared/src/track/track-data.ts';

/** 80 bits: too many to forge a second track with a given id. */
const ID_DIGITS = 20;

export const TRACK_ID = new RegExp(`^[0-9a-f]{${ID_DIGITS}}$`);

/** A hash of everything but the name. Links and records rest on it, so it must never change. */
export function trackId({ points, spline, theme, origin = [0, 0] }: TrackData): string {
  const identity = JSON.stringify([spline, theme, origin, quantisePoints(points)]);
  return createHash('sha256').update(identity).digest('hex').slice(0, ID_DIGITS);
}
