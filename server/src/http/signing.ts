import type { Request } from 'express';
import { HttpError } from '../../../shared/src/catalog/http-error.ts';
import { TOKEN } from '../../../shared/src/protocol/records.ts';
import type { StoreParts } from '../store/parts.ts';
import { hashSecret } from '../store/player-keys.ts';

/** The hash of a request's token. The token itself goes no further. */
export function keyOf(request: Request): string {
  const [scheme, token = ''] = request.headers.authorization?.split(/ +/) ?? [''];
  if (scheme.toLowerCase() === 'bearer' && TOKEN.test(token)) return hashSecret(token);
  throw new HttpError(401, 'bad_token', 'Send a token of 64 lower-case hex digits, as "Authorization: Bearer TOKEN".');
}

/** Other schemes are left alone, as a proxy in front may ask for a password of its own. */
export function optionalKeyOf(request: Request): string | undefined {
  return /^bearer\b/i.test(request.headers.authorization ?? '') ? keyOf(request) : undefined;
}

/** For a route that anyone may read, where a deleted player is just nobody. */
export async function optionalPlayerId(request: Request, store: StoreParts): Promise<string | undefined> {
  const keyHash = optionalKeyOf(request);
  return keyHash === undefined ? undefined : (await store.players.find(keyHash))?.id;
}

/** The store gives nothing for the key of a deleted player. */
export function unlessDeleted<Result>(result: Result | undefined): Result {
  if (result !== undefined) return result;
  throw new HttpError(401, 'player_deleted', 'This token’s player has been deleted. Start again with a new token.');
}
