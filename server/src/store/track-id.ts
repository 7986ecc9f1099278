import { createHash } from 'node:crypto';
import type { TrackData } from '../../../shared/src/track/track-data.ts';
import { ID_DIGITS, trackIdentity } from '../../../shared/src/track/track-identity.ts';

export const TRACK_ID = new RegExp(`^[0-9a-f]{${ID_DIGITS}}$`);

/** A hash of everything but the name. Links and records rest on it, so it must never change. */
export function trackId(data: TrackData): string {
  return createHash('sha256').update(trackIdentity(data)).digest('hex').slice(0, ID_DIGITS);
}
