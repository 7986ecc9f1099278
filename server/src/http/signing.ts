import type { Request } from 'express';
import { HttpError } from '../../../shared/src/catalog/http-error.ts';
import { TOKEN, TOKEN_HEADER } from '../../../shared/src/protocol/records.ts';
import type { StoreParts } from '../store/parts.ts';
import { hashSecret } from '../store/player-keys.ts';

/** The game's own header comes first, as a proxy in front may use `Authorization` for a password of its own. */
export function tokenOf(request: Request): string {
  const token = request.get(TOKEN_HEADER) ?? bearerOf(request) ?? '';
  if (TOKEN.test(token)) return token;
  const advice =
    'Send a token of 64 lower-case hex digits, as "Hairpin-Token: TOKEN" or "Authorization: Bearer TOKEN".';
  throw new HttpError(401, 'bad_token', advice);
}

/** The hash of a request's token, which is all that the store ever sees. */
export function keyOf(request: Request): string {
  return hashSecret(tokenOf(request));
}

export function optionalKeyOf(request: Request): string | undefined {
  return (request.get(TOKEN_HEADER) ?? bearerOf(request)) === undefined ? undefined : keyOf(request);
}

function bearerOf({ headers }: Request): string | undefined {
  const [scheme, token = ''] = headers.authorization?.split(/ +/) ?? [''];
  return scheme.toLowerCase() === 'bearer' ? token : undefined;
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
