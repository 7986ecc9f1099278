import { TOKEN, TOKEN_BYTES } from '../../../../../shared/src/protocol/records.ts';
import { isRemembered, remembered } from '../../../storage/remembered.ts';

/** Until the server has heard of it: it may have been made because the browser cleared the last one. */
export const isTokenNew = remembered('new-token', (stored) => stored === true || !isRemembered('token'));

/** The secret that makes this browser a player. It goes in a header or a join's body, never in an address. */
export const token = remembered('token', (stored) =>
  typeof stored === 'string' && TOKEN.test(stored) ? stored : newToken(),
);

export function newToken(): string {
  const bytes = crypto.getRandomValues(new Uint8Array(TOKEN_BYTES));
  return Array.from(bytes, (byte) => byte.toString(16).padStart(2, '0')).join('');
}
