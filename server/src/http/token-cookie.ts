// Safari clears what scripts have stored after seven days without a visit, but not a cookie that a server has set. So
// the token is kept in one too. It signs nothing, and only this one route is ever sent it.
import { parseCookie } from 'cookie';
import type { Request, Response } from 'express';
import { TOKEN } from '../../../shared/src/protocol/records.ts';

const PATH = '/api/players/me/visit';
/** The most that browsers allow. Each visit starts it again. */
const LIFE_MS = 400 * 86_400_000;

export function tokenInCookie(request: Request): string | undefined {
  const token = parseCookie(request.headers.cookie ?? '')[cookieName(request)];
  return token !== undefined && TOKEN.test(token) ? token : undefined;
}

export function keepTokenInCookie(request: Request, response: Response, token: string): void {
  const secure = request.get('origin')?.startsWith('https:') === true;
  response.cookie(cookieName(request), token, {
    path: PATH,
    maxAge: LIFE_MS,
    httpOnly: true,
    sameSite: 'strict',
    secure,
  });
}

/** Unlike storage, a cookie is shared by every port of a host, and two servers must not overwrite each other's. */
function cookieName(request: Request): string {
  return `hairpin${/:(\d{1,5})$/.exec(request.get('origin') ?? '')?.[1] ?? ''}`;
}
