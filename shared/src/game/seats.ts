import { COLOURS, patternFor, type Profile } from '../protocol/players.ts';
import { Player, type RoomState } from '../protocol/state.ts';
import { MAX_CARS } from '../race/grid.ts';
import { RefusalError } from './refusal.ts';

export function takeSeat(state: RoomState, id: string, wanted: Partial<Profile>): void {
  if (state.players.has(id)) return;
  if (state.players.size >= MAX_CARS) {
    throw new RefusalError('room_full', `All ${MAX_CARS} seats in this room are taken, but you can watch.`);
  }
  state.players.set(id, new Player());
  setProfile(state, id, wanted);
  state.hostId ||= id;
}

export function leaveSeat(state: RoomState, id: string): void {
  if (!state.players.has(id)) return;
  state.players.delete(id);
  if (state.hostId === id) state.hostId = [...state.players.keys()][0] ?? '';
  passHostIfAway(state);
}

/** The host's role goes to whoever is connected and has been in the room longest. */
export function passHostIfAway(state: RoomState): void {
  if (state.players.get(state.hostId)?.connected) return;
  state.hostId = [...state.players.entries()].find(([, player]) => player.connected)?.[0] ?? state.hostId;
}

/** There are players, but none is connected. */
export function isEveryoneAway({ players }: RoomState): boolean {
  return players.size > 0 && [...players.values()].every(({ connected }) => !connected);
}

export function setProfile(state: RoomState, id: string, { name, colour, pattern, number }: Partial<Profile>): void {
  const player = seatOf(state, id);
  const others = [...state.players.values()].filter((other) => other !== player);
  player.name = distinctName(
    name || 'Driver',
    others.map((other) => other.name),
  );
  player.colour = colour && others.every((other) => other.colour !== colour) ? colour : freeColour(others);
  player.number = number && others.every((other) => other.number !== number) ? number : freeNumber(others, 1);
  player.pattern = pattern ?? patternFor(player.number);
}

export function seatOf(state: RoomState, id: string): Player {
  const player = state.players.get(id);
  if (!player) throw new RefusalError('no_seat', 'Take a seat first.');
  return player;
}

export function freeColour(taken: readonly Profile[]): string {
  return COLOURS.find((colour) => taken.every((other) => other.colour !== colour)) ?? COLOURS[0];
}

export function freeNumber(taken: readonly Pick<Profile, 'number'>[], from: number): number {
  return taken.some(({ number }) => number === from) ? freeNumber(taken, from + 1) : from;
}

export function distinctName(name: string, taken: readonly string[]): string {
  let distinct = name;
  for (let n = 2; taken.includes(distinct); n++) distinct = `${name} ${n}`;
  return distinct;
}
