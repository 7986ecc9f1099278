import express, { type Router } from 'express';
import { z } from 'zod';
import { describeCareer } from '../../../shared/src/career/cup-record.ts';
import { checked, found, HttpError } from '../../../shared/src/catalog/http-error.ts';
import { nameBody, pageQuery } from '../../../shared/src/catalog/queries.ts';
import {
  MOVE_CODE_MINUTES,
  type MoveCode,
  type PlayerPage,
  type RecoveryKey,
} from '../../../shared/src/protocol/records.ts';
import { createCode, hashCode } from '../records/move-codes.ts';
import type { StoreParts } from '../store/parts.ts';
import { hashSecret, PLAYER_ID } from '../store/player-keys.ts';
import { PLAYER_LISTS } from '../store/player-pages.ts';
import { keyOf, tokenOf, unlessDeleted } from './signing.ts';
import type { StoreBudget } from './store-budget.ts';
import { keepTokenInCookie, tokenInCookie } from './token-cookie.ts';

const BAD_CODE = `That code is wrong, used, or more than ${MOVE_CODE_MINUTES} minutes old. A saved key works until you make another.`;

const jsonBody = express.json({ type: () => true, limit: 1024 });
const visitBody = z.object({ isNew: z.boolean().optional() });
const codeBody = z.object({ code: z.string().max(64) });

/** Mounted at /api/players. */
export function playerRoutes(store: StoreParts, budget: StoreBudget): Router {
  const { players, pages } = store;

  async function playerOf(id: string): Promise<Pick<PlayerPage, 'id' | 'name' | 'joinedAt' | 'level'>> {
    return found(PLAYER_ID.test(id) ? await pages.player(id) : undefined, 'player');
  }

  const router = express
    .Router()
    .get('/me', async (request, response) => {
      response.json(unlessDeleted(await players.find(keyOf(request))));
    })
    .put('/me', jsonBody, async (request, response) => {
      const keyHash = keyOf(request);
      const { name } = checked(nameBody, request.body ?? {});
      await budget.spend(request);
      response.json(unlessDeleted(await players.rename(keyHash, name)));
    })
    .delete('/me', async (request, response) => {
      const keyHash = keyOf(request);
      await budget.spend(request);
      await players.delete(keyHash);
      response.status(204).end();
    })
    .post('/me/code', async (request, response) => {
      const keyHash = keyOf(request);
      await budget.spend(request);
      const code = createCode('move');
      const expiry = new Date(Date.now() + MOVE_CODE_MINUTES * 60_000);
      unlessDeleted(await players.setCode(keyHash, hashCode(code), expiry));
      response.json({ code, expiresAt: expiry.toISOString() } satisfies MoveCode);
    })
    .post('/me/key', async (request, response) => {
      const keyHash = keyOf(request);
      await budget.spend(request);
      const key = createCode('recovery');
      unlessDeleted(await players.setRecoveryKey(keyHash, hashCode(key)));
      response.json({ key } satisfies RecoveryKey);
    })
    .post('/me/visit', jsonBody, async (request, response) => {
      const [token, kept] = [tokenOf(request), tokenInCookie(request)];
      // Only a token that has just been made: else a cookie planted from a sibling site could take a player over.
      const isLost = checked(visitBody, request.body ?? {}).isNew && kept !== undefined && kept !== token;
      if (isLost) await budget.spend(request);
      const player = await (isLost
        ? players.rejoin(hashSecret(token), hashSecret(kept))
        : players.find(hashSecret(token)));
      if (player) keepTokenInCookie(request, response, token);
      response.json(unlessDeleted(player));
    })
    .get('/me/career', async (request, response) => {
      response.json(describeCareer(unlessDeleted(await store.careers.find(keyOf(request)))));
    })
    .post('/me/move', jsonBody, async (request, response) => {
      const moved = await players.move(keyOf(request), hashCode(checked(codeBody, request.body ?? {}).code));
      if (moved === 'bad_code') throw new HttpError(404, 'bad_code', BAD_CODE);
      response.json(unlessDeleted(moved));
    })
    .get('/:id', async (request, response) => {
      const player = await playerOf(request.params.id);
      const first = pageQuery.parse({});
      const { id } = player;
      const [races, bests, tracks] = await Promise.all([
        pages.races(id, first),
        pages.bests(id, first),
        pages.tracks(id, first),
      ]);
      response.json({ ...player, races, bests, tracks } satisfies PlayerPage);
    });
  for (const list of PLAYER_LISTS) {
    router.get(`/:id/${list}`, async (request, response) => {
      const wanted = checked(pageQuery, request.query);
      response.json(await pages[list]((await playerOf(request.params.id)).id, wanted));
    });
  }
  return router;
}
