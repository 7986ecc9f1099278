import { matchMaker } from '@colyseus/core';

/** The first request under way for each kind of room and filter. */
const leaders = new Map<string, Promise<unknown>>();

/**
 * Colyseus has those who ask together wait about a second for the first one's room, and then opens one for each.
 * A track can take longer than that, so here they wait until the first has its answer.
 */
export const joinOrCreate: typeof matchMaker.joinOrCreate = async (kind, options, context) => {
  // It would otherwise join whichever public room it found.
  if ((options as { private?: unknown }).private === true) return matchMaker.create(kind, options, context);
  const key = JSON.stringify([kind, matchMaker.getHandler(kind).getFilterOptions(options)]);
  const leader = leaders.get(key);
  if (leader) return leader.then(() => matchMaker.joinOrCreate(kind, options, context));
  const seat = matchMaker.joinOrCreate(kind, options, context);
  const done = (): boolean => leaders.delete(key);
  leaders.set(key, seat.then(done, done));
  return seat;
};
