import { matchMaker, type IRoomCache } from '@colyseus/core';
import { HttpError } from '../../../shared/src/catalog/http-error.ts';
import { BANNED } from '../../../shared/src/protocol/messages.ts';
import { LOBBY_ROAM_ROOM } from '../../../shared/src/protocol/roam.ts';
import { BANNED_MESSAGE, bansOf, identify, isBanned } from '../rooms/bans.ts';

/** Turns a kicked player away from the room that a matchmaking request names, and from that room's free roam. */
export async function checkBans(method: string, target: string, options: object, address: string): Promise<void> {
  const room = method === 'joinById' ? await findRoom(target) : { name: target, metadata: options };
  const lobbyId = room?.name === LOBBY_ROAM_ROOM && (room.metadata as { lobbyId?: unknown } | undefined)?.lobbyId;
  const keeper = typeof lobbyId === 'string' ? await findRoom(lobbyId) : method === 'joinById' ? room : undefined;
  if (isBanned(bansOf(keeper), identify(options, address))) throw new HttpError(BANNED, 'kicked', BANNED_MESSAGE);
}

async function findRoom(roomId: string): Promise<IRoomCache | undefined> {
  return (await matchMaker.findRoomsByIds([roomId])).get(roomId);
}
