import { randomInt } from 'node:crypto';
import { matchMaker } from '@colyseus/core';
import { ROOM_CODE_LENGTH, ROOM_CODE_LETTERS, tidyRoomCode } from '../../../shared/src/protocol/invites.ts';
import { RACE_ROOM } from '../../../shared/src/protocol/messages.ts';
import type { RoomMetadata } from './listing.ts';

/** One of 387 million, so two open rooms as good as never share one, in a cluster too. */
export function createRoomCode(): string {
  return Array.from({ length: ROOM_CODE_LENGTH }, () => ROOM_CODE_LETTERS[randomInt(ROOM_CODE_LETTERS.length)]).join(
    '',
  );
}

/** The id of the race room with this code, in any process, private or not. */
export async function findRoomByCode(typed: string): Promise<string | undefined> {
  const code = tidyRoomCode(typed);
  if (code.length !== ROOM_CODE_LENGTH) return undefined;
  const rooms = await matchMaker.query({ name: RACE_ROOM });
  return rooms.find(({ metadata }) => (metadata as RoomMetadata | undefined)?.code === code)?.roomId;
}
