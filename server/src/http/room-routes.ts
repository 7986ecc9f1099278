import { Router, type Request } from 'express';
import { HttpError } from '../../../shared/src/catalog/http-error.ts';
import { isLoopback, type ServerInfo } from '../../../shared/src/protocol/invites.ts';
import { TRY_LATER } from '../../../shared/src/protocol/messages.ts';
import type { Cluster } from '../cluster/cluster.ts';
import { roomLister } from '../rooms/listing.ts';
import { findRoomByCode } from '../rooms/room-codes.ts';
import type { AddressOf } from './address.ts';
import { limitRate } from './limit-rate.ts';

export interface RoomRouteParts {
  addressOf: AddressOf;
  cluster: Cluster | undefined;
  hasChat: boolean;
  publicUrl: string | undefined;
  lanUrls(): string[];
}

/** A code opens a private room, so guessing must be slow. It leaves room for a classroom's slips. */
export const WRONG_CODES_PER_MINUTE = 60;

/** Mounted at /api: the ways into a room. */
export function roomRoutes(parts: RoomRouteParts): Router {
  const listRooms = roomLister();
  const limitMisses = limitRate(WRONG_CODES_PER_MINUTE, 'wrong room codes', parts.addressOf, {
    skipSuccessfulRequests: true,
  });
  return Router()
    .use(['/rooms', '/server'], (_request, response, next) => {
      response.set('Cache-Control', 'no-store');
      next();
    })
    .get('/rooms', async (_request, response) => response.json(await listRooms()))
    .get('/rooms/:code', limitMisses, async (request: Request<{ code: string }>, response) => {
      const id = await findRoomByCode(request.params.code);
      if (!id && parts.cluster?.seesWholeGame === false) {
        throw new HttpError(TRY_LATER, 'busy', 'That code cannot be looked up just now. Try again in a moment.');
      }
      if (!id) throw new HttpError(404, 'not_found', 'No open room has that code. Check it with your host.');
      response.json({ id });
    })
    .get('/server', (request, response) => {
      // Anyone else has come by an address that works, and has no need to learn the network's.
      const lanUrl = isLoopback(request.hostname ?? '') ? parts.lanUrls().at(0) : undefined;
      response.json({ inviteUrl: parts.publicUrl ?? lanUrl ?? null, chat: parts.hasChat } satisfies ServerInfo);
    });
}
