import { matchMaker } from '@colyseus/core';
import { RACE_ROOM } from '../../../shared/src/protocol/messages.ts';
import { bansOf, identify, isBanned } from './bans.ts';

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
  if (leader) return leader.then(() => joinWhereWelcome(kind, options, context));
  const seat = joinWhereWelcome(kind, options, context);
  const done = (): boolean => leaders.delete(key);
  leaders.set(key, seat.then(done, done));
  return seat;
};

/** Colyseus would lead a kicked player back to the same room every time. */
const joinWhereWelcome: typeof matchMaker.joinOrCreate = async (kind, options, context) => {
  if (kind !== RACE_ROOM) return matchMaker.joinOrCreate(kind, options, context);
  const handler = matchMaker.getHandler(kind);
  const wanted = { ...handler.getFilterOptions(options), name: kind, locked: false, private: false };
  const rooms = await matchMaker.query(wanted, handler.sortOptions);
  const identity = identify(options, context?.ip);
  const welcoming = rooms.filter((room) => !isBanned(bansOf(room), identity));
  if (welcoming.length === rooms.length) return matchMaker.joinOrCreate(kind, options, context);
  const create = (): Promise<matchMaker.ISeatReservation> => matchMaker.create(kind, options, context);
  // It may have closed or filled since it was listed.
  return welcoming.length > 0 ? matchMaker.joinById(welcoming[0].roomId, options, context).catch(create) : create();
};
