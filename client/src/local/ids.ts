/** A browser has one player with records. Guests give no token. */
export const OWNER_ID = 'owner';

/** `randomUUID` is missing on a page served over plain HTTP. */
export function randomId(): string {
  return Array.from(crypto.getRandomValues(new Uint8Array(4)), (byte) => byte.toString(16).padStart(2, '0')).join('');
}
