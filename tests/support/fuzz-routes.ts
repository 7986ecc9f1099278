import { expect } from '@jest/globals';
import * as fc from 'fast-check';

const AWKWARD = ['', '\0', '..', '-1', '1e999', 'NaN', '__proto__', 'constructor', "'; --", '<svg>', '\u202e', '速'];
const text = fc.oneof(fc.constantFrom(...AWKWARD), fc.string({ unit: 'binary' }), fc.integer().map(String));

export const awkwardValue = fc.oneof(text, fc.constantFrom('\ud800', 'x'.repeat(600)), fc.double(), fc.jsonValue());

/** Objects with these fields, or some that every object has, holding anything. */
export const awkwardObject = (fields: string[]) =>
  fc.dictionary(fc.constantFrom(...fields, '__proto__', 'hasOwnProperty', 'toString'), awkwardValue, { maxKeys: 2 });

const ROUTES = [
  ...['GET /:', 'GET /race/:', 'GET /assets/:', 'GET /api/rooms', 'GET /api/themes/:', 'OPTIONS /api/:'],
  ...['GET /api/tracks', 'GET /api/tracks/:', 'GET /api/tracks/@', 'GET /api/tracks/@.:', 'GET /api/tracks/@/:'],
  ...['POST /api/tracks/@/save', 'POST /api/tracks/:/save', 'POST /api/tracks/import', 'POST /api/tracks/export'],
  ...[
    'POST /api/tracks/check',
    'GET /api/tracks/@/leaderboard',
    'GET /api/tracks/@/ghosts/:',
    'PUT /api/tracks/:/likes',
  ],
  ...['GET /api/daily/:x', 'GET /api/replays/:', 'GET /api/players/:', 'GET /api/players/:/races'],
  ...['GET /api/rooms/:', 'GET /api/server', 'POST /api/players/me/visit', 'GET /api/players/me/career'],
  ...['PUT /api/players/me', 'POST /api/players/me/move', 'POST /matchmake/:/race', 'POST /matchmake/create/:'],
  ...['POST /matchmake/join/race', 'POST /matchmake/joinById/:', 'POST /matchmake/reconnect/:'],
];
const FIELDS = ['name', 'page', 'perPage', 'sort', 'format', 'physics', 'code', 'points', 'reconnectionToken', 'open'];

/** Awkward paths, queries, headers and bodies get an answer under 500, and from the API one that explains itself. */
export async function fuzzRoutes(url: string, trackId: string, numRuns: number) {
  const request = fc.record({
    route: fc.constantFrom(...ROUTES),
    part: fc.oneof(text.map(encodeURIComponent), fc.constantFrom('%', '%ff', '0'.repeat(20))),
    query: fc.array(fc.tuple(fc.constantFrom(...FIELDS), text), { maxLength: 2 }),
    body: fc.oneof(
      { weight: 3, arbitrary: awkwardObject(FIELDS).map((value) => JSON.stringify(value)) },
      fc.json(),
      fc.uint8Array(),
    ),
    header: fc.oneof(
      { weight: 4, arbitrary: fc.constant(['authorization', `Bearer ${'c3'.repeat(32)}`]) },
      fc.tuple(
        fc.constantFrom('authorization', 'content-type', 'content-encoding', 'range', 'x-forwarded-for'),
        fc.oneof(fc.string(), fc.constantFrom('gzip', 'bytes=9999999-', 'application/json; charset=x')),
      ),
    ),
  });
  const property = fc.asyncProperty(request, async ({ route, part, query, body, header: [name, value] }) => {
    const [method, path] = route
      .replace(':', () => part)
      .replace('@', trackId)
      .split(' ');
    const response = await fetch(`${url}${path}?${new URLSearchParams(query)}`, {
      method,
      headers: { 'content-type': 'application/json', [name]: value },
      body: method === 'GET' ? undefined : body,
    });
    const answer = await response.text();
    expect(response.status).toBeLessThan(500);
    if (response.ok || !/^\/(api|matchmake)\//.test(new URL(response.url).pathname)) return;
    expect(JSON.parse(answer).error).toEqual({ code: expect.any(String), message: expect.any(String) });
  });
  await fc.assert(property, { numRuns });
}
