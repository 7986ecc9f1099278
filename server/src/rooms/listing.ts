import { matchMaker } from '@colyseus/core';
import { RACE_ROOM, type RoomListing } from '../../../shared/src/protocol/messages.ts';
import type { RoomState } from '../../../shared/src/protocol/state.ts';
import { MAX_CARS } from '../../../shared/src/race/grid.ts';

/** What the matchmaker knows of a room. */
export interface RoomMetadata {
  /** A quick race may join it. */
  open: boolean;
  listing: RoomListing;
}

const MOST_LISTED = 100;

export function describeRoom(id: string, state: RoomState, trackName: string): RoomMetadata {
  const { name, phase, trackId, spectators } = state;
  const players = state.players.size;
  return {
    open: phase === 'lobby' && players < MAX_CARS,
    listing: { id, name, phase, trackId, trackName, players, seats: MAX_CARS, spectators },
  };
}

/** Public rooms: those that can be joined at once first, then the fullest. */
export async function listRooms(): Promise<RoomListing[]> {
  const rooms = await matchMaker.query({ name: RACE_ROOM, private: false, unlisted: false });
  return rooms
    .map((room) => room.metadata as RoomMetadata)
    .sort((a, b) => Number(b.open) - Number(a.open) || b.listing.players - a.listing.players)
    .slice(0, MOST_LISTED)
    .map(({ listing }) => listing);
}
