/** The limits that a server's owner can set. Each is for one process. */
export interface Limits {
  maxRooms: number;
  maxRoomsPerAddress: number;
  maxSocketsPerAddress: number;
  /** From one address. */
  maxRequestsPerMinute: number;
  /** From one address. */
  maxJoinsPerMinute: number;
  /** Added to the store through the API, from one address. */
  maxStoredMbPerDay: number;
  /** Beyond this the API adds nothing more to the store. */
  maxStoreMb: number;
}

/** Those for an address leave room for a classroom behind one, each in a time trial or watching the room list. */
export const DEFAULT_LIMITS: Limits = {
  maxRooms: 50,
  maxRoomsPerAddress: 40,
  maxSocketsPerAddress: 250,
  maxRequestsPerMinute: 3000,
  maxJoinsPerMinute: 1200,
  maxStoredMbPerDay: 50,
  maxStoreMb: 10_000,
};
