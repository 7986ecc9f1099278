import express, { type ErrorRequestHandler, type Request, type RequestHandler, type Router } from 'express';
import { z } from 'zod';
import type { Generated } from '../../../shared/src/protocol/generator.ts';
import {
  EXPORT_FORMATS,
  GALLERY_SORTS,
  type CheckedTrack,
  type TrackAnswer,
} from '../../../shared/src/protocol/tracks.ts';
import { MAX_FILE_BYTES, TOO_LARGE } from '../../../shared/src/track/files/limits.ts';
import type { Surfaces } from '../../../shared/src/track/surfaces.ts';
import { DEFAULT_THEME, MAX_TRACK_NAME_LENGTH, type TrackData } from '../../../shared/src/track/track-data.ts';
import { trackName } from '../../../shared/src/track/track-name.ts';
import type { Theme } from '../../../shared/src/world/theme.ts';
import { generateOptions } from '../generator/options.ts';
import { GenerationError, PoolBusyError, type GeneratorPool } from '../generator/pool.ts';
import type { Store } from '../store/store.ts';
import type { StoredTrack } from '../store/tracks.ts';
import { checked, HttpError } from './errors.ts';
import { FileThread } from './file-thread.ts';
import { optionalKeyOf } from './signing.ts';

export interface TrackServices {
  store: Store;
  pool: GeneratorPool;
  themes: ReadonlyMap<string, Theme>;
}

// Bodies are read whatever their type says, since curl calls everything a form.
const jsonBody = express.json({ type: () => true, limit: 4096 });
const rawBody = express.raw({ type: () => true, limit: MAX_FILE_BYTES });
const fileBody: RequestHandler = (request, response, next) =>
  rawBody(request, response, (error?: { status?: number }) =>
    next(error?.status === 413 ? new HttpError(413, 'too_large', TOO_LARGE) : error),
  );

const nameError = `Give a name of 1 to ${MAX_TRACK_NAME_LENGTH} characters.`;
const saveBody = z.object({
  name: z
    .string(nameError)
    .refine((name) => [...name.trim()].length <= MAX_TRACK_NAME_LENGTH && trackName(name) !== '', nameError),
});
const nameQuery = z.object({ name: z.string().max(1000).optional() });
const formatChoice = z.object({ format: z.enum(EXPORT_FORMATS) });
const galleryQuery = z.object({
  page: z.coerce.number().int().min(1).max(1e6).default(1),
  perPage: z.coerce.number().int().min(1).max(60).default(24),
  sort: z.enum(GALLERY_SORTS).default('new'),
});

/** Mounted at /api/tracks. */
export function trackRoutes({ store, pool, themes }: TrackServices): Router {
  const files = new FileThread();

  function surfacesOf(themeName = DEFAULT_THEME): Surfaces {
    const theme = themes.get(themeName);
    if (theme) return theme.surfaces;
    const message = `There is no theme "${trackName(themeName)}". Use one of: ${[...themes.keys()].join(', ')}.`;
    throw new HttpError(400, 'unknown_theme', message);
  }

  function generate(request: Request): Promise<Generated> {
    const options = checked(generateOptions, request.body ?? {});
    return pool.generate(options, surfacesOf(options.theme));
  }

  function readUpload(request: Request): Promise<TrackData> {
    if (request.is('multipart'))
      throw new HttpError(415, 'bad_request', 'Send the file itself as the body, not a form.');
    return files.read((request.body as Buffer | undefined) ?? Buffer.of(), checked(nameQuery, request.query).name);
  }

  async function check(request: Request): Promise<CheckedTrack> {
    const track = await readUpload(request);
    return { track, verdict: await pool.validate(track, surfacesOf(track.theme)) };
  }

  async function keep(track: TrackData): Promise<TrackAnswer> {
    return answerOf(found(await store.tracks.get(await store.tracks.put(track), track.name)));
  }

  return express
    .Router()
    .get('/', async (request, response) => {
      const { page, perPage, sort } = checked(galleryQuery, request.query);
      response.json(await store.tracks.gallery(page, perPage, sort));
    })
    .post('/', jsonBody, async (request, response) => {
      const { track, seed } = await generate(request);
      response.json({ ...(await keep(track)), seed });
    })
    .post('/preview', jsonBody, async (request, response) => {
      try {
        response.json(await generate(request));
      } catch (error) {
        if (!(error instanceof GenerationError)) throw error;
        // When nothing passes, the candidates show why.
        response
          .status(422)
          .json({ error: { code: 'not_drivable', message: error.message }, rejected: error.rejected });
      }
    })
    .post('/check', fileBody, async (request, response) => {
      response.json(await check(request));
    })
    .post('/import', fileBody, async (request, response) => {
      const { track, verdict } = await check(request);
      if (!verdict.valid) {
        throw new HttpError(422, 'not_drivable', `The track is not drivable. ${verdict.reasons[0].message}`);
      }
      response.json(await keep(track));
    })
    .post('/export', fileBody, async (request, response) => {
      const { format } = checked(formatChoice, request.query);
      response.type(format).send(await files.write(await readUpload(request), format));
    })
    .post('/:id/save', jsonBody, async (request, response) => {
      const { name } = checked(saveBody, request.body ?? {});
      response.json(
        answerOf(found(await store.tracks.save(request.params.id, trackName(name), optionalKeyOf(request)))),
      );
    })
    .get('/:id{.:format}', async (request, response) => {
      const { name } = checked(nameQuery, request.query);
      const stored = found(await store.tracks.get(request.params.id, name && trackName(name)));
      if (request.params.format === undefined) return void response.json(answerOf(stored));
      const { format } = checked(formatChoice, request.params);
      response.type(format).send(await files.write(stored.track, format));
    })
    .use(refuseGeneration);
}

function found(stored: StoredTrack | undefined): StoredTrack {
  if (!stored) throw new HttpError(404, 'not_found', 'There is no track with this id.');
  return stored;
}

function answerOf({ id, track, lengthM, savedAt }: StoredTrack): TrackAnswer {
  return { id, lengthM, savedAt, ...track };
}

const refuseGeneration: ErrorRequestHandler = (error: unknown, _request, _response, next) => {
  if (error instanceof GenerationError) next(new HttpError(422, 'not_drivable', error.message));
  else next(error instanceof PoolBusyError ? new HttpError(429, 'busy', error.message) : error);
};
