import express, { type Request, type RequestHandler, type Response, type Router } from 'express';
import { DailyTracks, dayOf, whyNoTrack } from '../../../shared/src/catalog/daily.ts';
import { checked, found, HttpError } from '../../../shared/src/catalog/http-error.ts';
import { medalSupply } from '../../../shared/src/catalog/medal-supply.ts';
import { boardQuery, carQuery, dayChoice, ghostQuery } from '../../../shared/src/catalog/queries.ts';
import type { StoredTrack } from '../../../shared/src/catalog/stored-track.ts';
import { requestedCar } from '../../../shared/src/catalog/track-checks.ts';
import { encodeReplay } from '../../../shared/src/replay/replay-file.ts';
import { REPLAY_EXTENSION } from '../../../shared/src/replay/replay.ts';
import { REPLAY_ID } from '../records/record-writer.ts';
import { PLAYER_ID } from '../store/player-keys.ts';
import type { StoredReplay } from '../store/races.ts';
import { TRACK_ID } from '../store/track-id.ts';
import { playerRoutes } from './player-routes.ts';
import { keyOf, optionalPlayerId, unlessDeleted } from './signing.ts';
import type { StoreBudget } from './store-budget.ts';
import type { TrackParts } from './track-routes.ts';

/** Mounted at /api: players, leaderboards, ghosts, medals, likes, the track of the day and replays. */
export function recordRoutes(parts: TrackParts, budget: StoreBudget): Router {
  const { store } = parts;
  const daily = new DailyTracks(parts);
  const medalsOf = medalSupply(parts);

  async function trackOf(id: string): Promise<StoredTrack> {
    return found(await store.tracks.get(id), 'track');
  }

  /** Does not read the geometry. */
  async function trackIdOf({ params: { id } }: Request<{ id: string }>): Promise<string> {
    return found(TRACK_ID.test(id) && (await store.tracks.has(id)) ? id : undefined, 'track');
  }

  async function sendReplay(response: Response, { header, poses }: StoredReplay, name: string): Promise<void> {
    const file = await encodeReplay({ ...header, track: (await trackOf(header.trackId)).track }, poses);
    response.attachment(name + REPLAY_EXTENSION).send(file);
  }

  const like =
    (isLiked: boolean): RequestHandler<{ id: string }> =>
    async (request, response) => {
      const keyHash = keyOf(request);
      const trackId = await trackIdOf(request);
      await budget.spend(request);
      response.json(unlessDeleted(await store.likes.set(trackId, keyHash, isLiked)));
    };

  return express
    .Router()
    .use(['/players', '/daily', '/replays', '/tracks/:id/:part'], (_request, response, next) => {
      // Any of these may change with the next lap or rename, and some differ by token.
      response.set('Cache-Control', 'no-store');
      next();
    })
    .use('/players', playerRoutes(store, budget))
    .get('/daily{/:day}', async (request, response) => {
      const today = dayOf(Date.now());
      const { day = today } = checked(dayChoice, request.params);
      const track = await daily.get(day, today);
      if (track) return void response.json(track);
      throw new HttpError(404, 'not_found', whyNoTrack(day, today));
    })
    .get('/replays/:id', async (request, response) => {
      const { id } = request.params;
      const replay = REPLAY_ID.test(id) ? await store.races.replay(id) : undefined;
      await sendReplay(response, found(replay, 'replay'), `race-${id}`);
    })
    .get('/tracks/:id/leaderboard', async (request, response) => {
      const wanted = checked(boardQuery, request.query);
      const { name: car } = await requestedCar(parts, request.params.id, wanted.car);
      const playerId = await optionalPlayerId(request, store);
      response.json(await store.laps.leaderboard({ ...wanted, car, trackId: await trackIdOf(request), playerId }));
    })
    .get('/tracks/:id/ghosts/:playerId', async (request, response) => {
      const { physics, car } = checked(ghostQuery, request.query);
      const board = { physics, car: (await requestedCar(parts, request.params.id, car)).name };
      const { playerId } = request.params;
      const trackId = await trackIdOf(request);
      const ghost = PLAYER_ID.test(playerId) ? await store.laps.ghost(trackId, board, playerId) : undefined;
      await sendReplay(response, found(ghost, 'ghost'), `lap-${trackId}-${playerId}`);
    })
    .get('/tracks/:id/medals', async (request, response) => {
      const car = await requestedCar(parts, request.params.id, checked(carQuery, request.query).car);
      response.json(await medalsOf(await trackOf(request.params.id), car));
    })
    .get('/tracks/:id/likes', async (request, response) => {
      response.json(await store.likes.get(await trackIdOf(request), await optionalPlayerId(request, store)));
    })
    .put('/tracks/:id/likes', like(true))
    .delete('/tracks/:id/likes', like(false));
}
