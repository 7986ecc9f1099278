import { HttpError } from '../../../../shared/src/catalog/http-error.ts';
import { GenerationError } from '../../../../shared/src/generator/errors.ts';
import { playerRoutes } from './player-routes.ts';
import { recordRoutes } from './record-routes.ts';
import { json, type ApiAnswer, type ApiRequest, type LocalParts } from './route.ts';
import { trackRoutes } from './track-routes.ts';

/** Answers the part of a server's HTTP API that one browser can, so that the screens ask both alike. */
export function localApi(parts: LocalParts): (request: ApiRequest) => Promise<ApiAnswer> {
  const routes = [...trackRoutes(parts), ...recordRoutes(parts), ...playerRoutes(parts)];
  return async ({ method, url, body }) => {
    try {
      const { pathname, searchParams } = new URL(url, 'local:/');
      const line = `${method} ${pathname.replace(/^\/api|\/$/g, '')}`;
      for (const [pattern, answer] of routes) {
        const params = pattern.exec(line)?.slice(1);
        if (params) return await answer({ params, query: Object.fromEntries(searchParams), body });
      }
      throw new HttpError(404, 'not_found', 'There is nothing at this address.');
    } catch (error) {
      return refusalOf(error);
    }
  };
}

function refusalOf(error: unknown): ApiAnswer {
  if (error instanceof HttpError) {
    return json({ error: { code: error.code, message: error.message, ...error.details } }, error.status);
  }
  if (error instanceof GenerationError) {
    return json({ error: { code: 'not_drivable', message: error.message }, rejected: error.rejected }, 422);
  }
  console.error(error);
  const isFull = error instanceof DOMException && error.name === 'QuotaExceededError';
  const message = isFull ? 'This browser has no room left to save it.' : 'Something went wrong. Reload and try again.';
  return json({ error: { code: 'internal', message } }, 500);
}
