import { LocalPresence, matchMaker, type Room } from '@colyseus/core';

// Colyseus expects its process to exit when it stops, and leaves timers running that hold a room or the process.

type Timers = Record<string, NodeJS.Timeout>;

/** For a room that has closed: those of seats that were reserved and never taken up. Colyseus has no public way to them. */
export function clearSeatTimers(room: Room): void {
  Object.values(room['_reservedSeatTimeouts'] as Timers).forEach(clearTimeout);
}

/** For a matchmaker that has shut down: those that save its counts and expire its locks. */
export function clearMatchmakerTimers(): void {
  const { stats, presence } = matchMaker;
  stats.reset();
  if (!(presence instanceof LocalPresence)) return;
  for (const key of Object.keys({ ...presence.keys, ...presence.hash, ...presence.data })) presence.del(key);
}
