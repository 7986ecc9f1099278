import { computed } from '@preact/signals';
import { TOKEN, TOKEN_BYTES } from '../../../../../shared/src/protocol/records.ts';
import { remembered } from '../../../storage/remembered.ts';

/** The secret that makes this browser a player. It goes in a header or a join's body, never in an address. */
export const token = remembered('token', (stored) =>
  typeof stored === 'string' && TOKEN.test(stored) ? stored : newToken(),
);

export const authorization = computed(() => `Bearer ${token.value}`);

export function newToken(): string {
  const bytes = crypto.getRandomValues(new Uint8Array(TOKEN_BYTES));
  return Array.from(bytes, (byte) => byte.toString(16).padStart(2, '0')).join('');
}
