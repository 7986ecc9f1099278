import { checked, found, HttpError } from '../../../../shared/src/catalog/http-error.ts';
import { pageOf } from '../../../../shared/src/catalog/paging.ts';
import { flipChoice, formatChoice, galleryQuery, nameQuery, saveBody } from '../../../../shared/src/catalog/queries.ts';
import { answerOf, type StoredTrack } from '../../../../shared/src/catalog/stored-track.ts';
import { drivable, surfacesOf } from '../../../../shared/src/catalog/track-checks.ts';
import { trackIn, uploadOf } from '../../../../shared/src/catalog/uploads.ts';
import { flipTrack } from '../../../../shared/src/generator/flip-track.ts';
import { generateOptions, themeOf } from '../../../../shared/src/generator/options.ts';
import type { Generated } from '../../../../shared/src/protocol/generator.ts';
import type { ImportedTrack } from '../../../../shared/src/protocol/imports.ts';
import type { CheckedTrack, TrackAnswer } from '../../../../shared/src/protocol/tracks.ts';
import type { TrackData } from '../../../../shared/src/track/track-data.ts';
import { trackName } from '../../../../shared/src/track/track-name.ts';
import { json, jsonOf, type ApiAnswer, type LocalParts, type Route, type RouteRequest } from './route.ts';

export function trackRoutes({ store: { tracks }, pool, themes, cars }: LocalParts): Route[] {
  function generate(request: RouteRequest): Promise<Generated> {
    const options = checked(generateOptions, jsonOf(request));
    return pool.generate(options, surfacesOf(themes, themeOf(options)));
  }

  function readUpload({ body, query }: RouteRequest): Promise<TrackData | ImportedTrack> {
    return pool.read(uploadOf(body, query, themes));
  }

  async function check(request: RouteRequest): Promise<CheckedTrack> {
    const read = await readUpload(request);
    const surfaces = surfacesOf(themes, trackIn(read).theme);
    return 'verdict' in read ? read : { track: read, verdict: await pool.validate(read, surfaces) };
  }

  async function keep(track: TrackData): Promise<TrackAnswer> {
    return answerOf(found(await tracks.get(await tracks.put(track), track.name), 'track'));
  }

  async function find({ params: [id], query }: RouteRequest): Promise<StoredTrack> {
    const { name } = checked(nameQuery, query);
    return found(await tracks.get(id, name && trackName(name)), 'track');
  }

  async function write(track: TrackData, choice: unknown): Promise<ApiAnswer> {
    const { format } = checked(formatChoice, choice);
    return { status: 200, body: await pool.write(track, format), wantsPng: format === 'png' };
  }

  async function save(request: RouteRequest): Promise<ApiAnswer> {
    const { name } = checked(saveBody, jsonOf(request));
    return json(answerOf(found(await tracks.save(request.params[0], trackName(name)), 'track')));
  }

  async function flip(request: RouteRequest): Promise<ApiAnswer> {
    const wanted = checked(flipChoice, jsonOf(request));
    return json(await keep(flipTrack((await find(request)).track, wanted.flip)));
  }

  function findTheme({ params: [name] }: RouteRequest): ApiAnswer {
    if (!themes.has(name)) throw new HttpError(404, 'not_found', 'There is no theme of that name.');
    return json(themes.get(name));
  }

  return [
    [/^GET \/cars$/, () => json([...cars.values()])],
    [/^GET \/themes$/, () => json([...themes.values()].map(({ name, title }) => ({ name, title })))],
    [/^GET \/themes\/([^/]+)$/, findTheme],
    [/^GET \/tracks$/, async ({ query }) => json(pageOf(await tracks.saved(), checked(galleryQuery, query)))],
    [/^POST \/tracks\/preview$/, async (request) => json(await generate(request))],
    [/^POST \/tracks\/check$/, async (request) => json(await check(request))],
    [/^POST \/tracks\/import$/, async (request) => json(await keep(drivable(await check(request))))],
    [/^POST \/tracks\/export$/, async (request) => write(trackIn(await readUpload(request)), request.query)],
    [/^POST \/tracks\/(\w+)\/save$/, save],
    [/^POST \/tracks\/(\w+)\/flip$/, flip],
    [/^GET \/tracks\/([^/.]+)$/, async (request) => json(answerOf(await find(request)))],
    [
      /^GET \/tracks\/(\w+)\.(\w+)$/,
      async (request) => write((await find(request)).track, { format: request.params[1] }),
    ],
  ];
}
