import { matchMaker } from '@colyseus/core';
import { isEveryoneAway } from '../../../shared/src/game/seats.ts';
import { RACE_ROOM, type RoomListing } from '../../../shared/src/protocol/messages.ts';
import type { RoomState } from '../../../shared/src/protocol/state.ts';
import { MAX_CARS } from '../../../shared/src/race/grid.ts';

/** What the matchmaker knows of a room. */
export interface RoomMetadata {
  /** A quick race may join it. */
  open: boolean;
  code: string;
  listing: RoomListing;
}

const MOST_LISTED = 100;
const FULL_LIST_KEPT_MS = 1000;

export function describeRoom(id: string, state: RoomState, trackName: string): RoomMetadata {
  const { name, phase, trackId, spectators, code } = state;
  const players = state.players.size;
  return {
    open: phase === 'lobby' && players < MAX_CARS && !isEveryoneAway(state) && state.settings.cup === 0,
    code,
    listing: { id, name, phase, trackId, trackName, players, seats: MAX_CARS, spectators },
  };
}

/** Listing reads every room of every process, so once the list is full it is made at most once a second. */
export function roomLister(): () => Promise<RoomListing[]> {
  let last = { rooms: [] as RoomListing[], atMs: 0 };
  return async () => {
    const isKept = last.rooms.length === MOST_LISTED && performance.now() - last.atMs < FULL_LIST_KEPT_MS;
    if (!isKept) last = { rooms: await listRooms(), atMs: performance.now() };
    return last.rooms;
  };
}

/** Public rooms: those that can be joined at once first, then the fullest. */
async function listRooms(): Promise<RoomListing[]> {
  const rooms = await matchMaker.query({ name: RACE_ROOM, private: false, unlisted: false });
  return rooms
    .map((room) => room.metadata as RoomMetadata)
    .sort((a, b) => Number(b.open) - Number(a.open) || b.listing.players - a.listing.players)
    .slice(0, MOST_LISTED)
    .map(({ listing }) => listing);
}
