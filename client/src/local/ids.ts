import { ID_DIGITS } from '../../../shared/src/track/track-identity.ts';

/** A browser has one player with records, as guests give no token. A replay file needs the id to look like a server's. */
export const OWNER_ID = '0'.repeat(ID_DIGITS);

/** `randomUUID` is missing on a page served over plain HTTP. */
export function randomId(): string {
  return Array.from(crypto.getRandomValues(new Uint8Array(4)), (byte) => byte.toString(16).padStart(2, '0')).join('');
}
