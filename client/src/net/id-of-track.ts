import { sha256 } from '@noble/hashes/sha2.js';
import { bytesToHex, utf8ToBytes } from '@noble/hashes/utils.js';
import type { TrackData } from '../../../shared/src/track/track-data.ts';
import { ID_DIGITS, trackIdentity } from '../../../shared/src/track/track-identity.ts';

/** The id that the server will give a track. The browser's own SHA-256 is missing on a page served over plain HTTP. */
export function idOfTrack(data: TrackData): string {
  return bytesToHex(sha256(utf8ToBytes(trackIdentity(data)))).slice(0, ID_DIGITS);
}
