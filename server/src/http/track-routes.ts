import express, { type Request, type RequestHandler, type Router } from 'express';
import type { CarModel } from '../../../shared/src/cars/car-model.ts';
import { checked, found, HttpError } from '../../../shared/src/catalog/http-error.ts';
import { flipChoice, formatChoice, galleryQuery, nameQuery, saveBody } from '../../../shared/src/catalog/queries.ts';
import { answerOf } from '../../../shared/src/catalog/stored-track.ts';
import { drivable, surfacesOf } from '../../../shared/src/catalog/track-checks.ts';
import { MAX_FORM_BYTES, trackIn, uploadOf } from '../../../shared/src/catalog/uploads.ts';
import { GenerationError } from '../../../shared/src/generator/errors.ts';
import { flipTrack } from '../../../shared/src/generator/flip-track.ts';
import { generateOptions, themeOf } from '../../../shared/src/generator/options.ts';
import { extensionOf } from '../../../shared/src/protocol/exports.ts';
import type { Generated } from '../../../shared/src/protocol/generator.ts';
import type { ImportedTrack } from '../../../shared/src/protocol/imports.ts';
import type { CheckedTrack, TrackAnswer } from '../../../shared/src/protocol/tracks.ts';
import { TOO_LARGE } from '../../../shared/src/track/files/limits.ts';
import type { TrackData } from '../../../shared/src/track/track-data.ts';
import { trackName } from '../../../shared/src/track/track-name.ts';
import type { Theme } from '../../../shared/src/world/theme.ts';
import type { Store } from '../store/store.ts';
import type { GeneratorPool } from '../workers/pool.ts';
import type { FileThread } from './file-thread.ts';
import { optionalKeyOf } from './signing.ts';
import type { StoreBudget } from './store-budget.ts';

/** What it takes to make a track, and to keep it. */
export interface TrackParts {
  pool: GeneratorPool;
  store: Store;
  themes: ReadonlyMap<string, Theme>;
  cars: ReadonlyMap<string, CarModel>;
}

// Bodies are read whatever their type says, since curl calls everything a form.
const jsonBody = express.json({ type: () => true, limit: 4096 });
const rawBody = express.raw({ type: () => true, limit: MAX_FORM_BYTES });
const fileBody: RequestHandler = (request, response, next) =>
  rawBody(request, response, (error?: { status?: number }) =>
    next(error?.status === 413 ? new HttpError(413, 'too_large', TOO_LARGE) : error),
  );

/** Mounted at /api/tracks. */
export function trackRoutes({ store, pool, themes }: TrackParts, files: FileThread, budget: StoreBudget): Router {
  function generate(request: Request): Promise<Generated> {
    const options = checked(generateOptions, request.body ?? {});
    return pool.generate(options, surfacesOf(themes, themeOf(options)));
  }

  function readUpload(request: Request): Promise<TrackData | ImportedTrack> {
    return files.read(uploadOf((request.body as Buffer | undefined) ?? Buffer.of(), request.query, themes));
  }

  async function check(request: Request): Promise<CheckedTrack> {
    const read = await readUpload(request);
    const surfaces = surfacesOf(themes, trackIn(read).theme);
    return 'verdict' in read ? read : { track: read, verdict: await pool.validate(read, surfaces) };
  }

  async function keep(request: Request, track: TrackData): Promise<TrackAnswer> {
    await budget.spend(request, JSON.stringify(track).length);
    return answerOf(found(await store.tracks.get(await store.tracks.put(track), track.name), 'track'));
  }

  return express
    .Router()
    .get('/', async (request, response) => {
      const { page, perPage, sort } = checked(galleryQuery, request.query);
      response.json(await store.tracks.gallery(page, perPage, sort));
    })
    .post('/', jsonBody, async (request, response) => {
      const { track, seed } = await generate(request);
      response.json({ ...(await keep(request, track)), seed });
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
      response.json(await keep(request, drivable(await check(request))));
    })
    .post('/export', fileBody, async (request, response) => {
      const { format } = checked(formatChoice, request.query);
      response.type(extensionOf(format)).send(await files.write(trackIn(await readUpload(request)), format));
    })
    .post('/:id/save', jsonBody, async (request, response) => {
      const { name } = checked(saveBody, request.body ?? {});
      const keyHash = optionalKeyOf(request);
      await budget.spend(request);
      response.json(answerOf(found(await store.tracks.save(request.params.id, trackName(name), keyHash), 'track')));
    })
    .post('/:id/flip', jsonBody, async (request, response) => {
      const { flip } = checked(flipChoice, request.body ?? {});
      const { track } = found(await store.tracks.get(request.params.id), 'track');
      response.json(await keep(request, flipTrack(track, flip)));
    })
    .get('/:id{.:format}', async (request, response) => {
      const { name } = checked(nameQuery, request.query);
      const stored = found(await store.tracks.get(request.params.id, name && trackName(name)), 'track');
      if (request.params.format === undefined) return void response.json(answerOf(stored));
      const { format } = checked(formatChoice, request.params);
      response.type(extensionOf(format)).send(await files.write(stored.track, format));
    });
}

export function themeRoutes(themes: ReadonlyMap<string, Theme>): Router {
  return express
    .Router()
    .get('/', (_request, response) => response.json([...themes.values()].map(({ name, title }) => ({ name, title }))))
    .get('/:name', (request, response) => {
      const theme = themes.get(request.params.name);
      if (!theme) throw new HttpError(404, 'not_found', 'This server has no theme of that name.');
      response.json(theme);
    });
}
