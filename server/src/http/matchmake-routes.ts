import { ErrorCode, matchMaker, ServerError, type IRoomCache } from '@colyseus/core';
import express, { type Router } from 'express';
import { z } from 'zod';
import { checked, HttpError } from '../../../shared/src/catalog/http-error.ts';
import { RefusalError } from '../../../shared/src/game/refusal.ts';
import { BANNED, ROOM_GONE, ROOM_LOCKED, TRY_LATER } from '../../../shared/src/protocol/messages.ts';
import { LOBBY_ROAM_ROOM } from '../../../shared/src/protocol/roam.ts';
import type { Cluster } from '../cluster/cluster.ts';
import { BANNED_MESSAGE, bansOf, identify, isBanned } from '../rooms/bans.ts';
import { joinOrCreate } from '../rooms/join-or-create.ts';
import type { OpenRooms } from '../rooms/open-rooms.ts';
import type { Sockets } from '../sockets/sockets.ts';
import type { AddressOf } from './address.ts';

export interface MatchmakingParts {
  rooms: OpenRooms;
  sockets: Sockets;
  cluster: Cluster | undefined;
  addressOf: AddressOf;
}

const MAX_OPTIONS_BYTES = 4096;

const path = z.object({
  method: z.enum(['joinOrCreate', 'create', 'join', 'joinById', 'reconnect']),
  /** A kind of room, or for the last two methods a room's id. */
  room: z.string().regex(/^[\w-]{1,64}$/, 'That is not a room'),
});
/** Each room checks the rest. Colyseus calls `hasOwnProperty` on the options themselves. */
const anyOptions = z
  .record(z.string(), z.unknown(), 'Send the options as a JSON object')
  .refine((options) => !Object.hasOwn(options, 'hasOwnProperty'), 'hasOwnProperty is not an option');
const reconnectOptions = z.object({ reconnectionToken: z.string().regex(/^[\w-]{1,64}$/) });

/**
 * Mounted at /matchmake, in place of Colyseus's own route, which has no limits, answers a client's mistakes with
 * statuses from 520 up, and lets every origin in.
 */
export function matchmakeRoutes({ rooms, sockets, cluster, addressOf }: MatchmakingParts): Router {
  return express
    .Router()
    .post('/:method/:room', express.json({ limit: MAX_OPTIONS_BYTES }), async (request, response) => {
      const { method, room } = checked(path, request.params);
      const options = checked<object>(method === 'reconnect' ? reconnectOptions : anyOptions, request.body);
      const address = addressOf(request);
      const refusal = sockets.refusalFor(address);
      if (refusal) throw new HttpError(TRY_LATER, 'too_many_connections', refusal);
      await checkBans(method, room, options, address);
      // Colyseus calls a room's `onAuth` only when it is given a context.
      const context = { headers: new Headers(), ip: address };
      const matchmake = method === 'joinOrCreate' ? joinOrCreate : matchMaker[method];
      const seat = await rooms
        .onBehalfOf<matchMaker.ISeatReservation>(address, options, () => matchmake(room, options, context))
        .catch((error: unknown) => Promise.reject(explain(error as Error, cluster)));
      // The SDK opens its socket at /processId/roomId on the page's origin. A process's name there lets a proxy route it.
      const { publicAddress: processName, ...rest } = seat;
      response.json({ ...rest, processId: processName });
    });
}

function explain(error: Error, cluster: Cluster | undefined): Error {
  if (error instanceof RefusalError) return new HttpError(TRY_LATER, error.code, error.message);
  const full = new HttpError(ROOM_LOCKED, 'room_locked', 'This room is full, or about to close.');
  const gone = new HttpError(ROOM_GONE, 'no_such_room', 'This room has closed.');
  const unsure = new HttpError(TRY_LATER, 'busy', 'That room cannot be reached just now. Try again in a moment.');
  const missing = cluster?.seesWholeGame === false ? unsure : gone;
  // Colyseus exports no class for these two, and gives them no code.
  if (error.message.endsWith('is not available.')) return missing;
  // It also says this of a request that was lost between processes. A room that is full is locked by the next try.
  if (error.message.endsWith('is already full.')) return cluster ? unsure : full;
  if (!(error instanceof ServerError)) return error;
  if (error.code < 500) return new HttpError(error.code, error.code === TRY_LATER ? 'busy' : 'refused', error.message);
  switch (error.code) {
    case ErrorCode.MATCHMAKE_NO_HANDLER:
      return new HttpError(400, 'bad_request', 'There is no such kind of room.');
    case ErrorCode.MATCHMAKE_INVALID_CRITERIA:
      return new HttpError(ROOM_GONE, 'no_such_room', 'No such room is open.');
    case ErrorCode.MATCHMAKE_INVALID_ROOM_ID:
      return error.message.endsWith('is locked') ? full : missing;
    case ErrorCode.MATCHMAKE_EXPIRED:
      return new HttpError(ROOM_GONE, 'seat_expired', 'The hold on that seat has expired.');
    default:
      // The message of a timeout quotes the reconnection token, so it must reach no log.
      return /^remote room|shutting down$/.test(error.message) ? unsure : error;
  }
}

/** Turns a kicked player away from the room that a matchmaking request names, and from that room's free roam. */
async function checkBans(method: string, target: string, options: object, address: string): Promise<void> {
  const room = method === 'joinById' ? await findRoom(target) : { name: target, metadata: options };
  const lobbyId = room?.name === LOBBY_ROAM_ROOM && (room.metadata as { lobbyId?: unknown } | undefined)?.lobbyId;
  const keeper = typeof lobbyId === 'string' ? await findRoom(lobbyId) : method === 'joinById' ? room : undefined;
  if (isBanned(bansOf(keeper), identify(options, address))) throw new HttpError(BANNED, 'kicked', BANNED_MESSAGE);
}

async function findRoom(roomId: string): Promise<IRoomCache | undefined> {
  return (await matchMaker.findRoomsByIds([roomId])).get(roomId);
}
