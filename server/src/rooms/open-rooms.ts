import { setTimeout as sleep } from 'node:timers/promises';
import { matchMaker, type Room } from '@colyseus/core';
import { RefusalError } from '../../../shared/src/game/refusal.ts';
import { isEveryoneAway } from '../../../shared/src/game/seats.ts';
import type { RoomState } from '../../../shared/src/protocol/state.ts';
import type { Limits } from '../limits.ts';
import type { Metrics } from '../metrics.ts';
import { clearSeatTimers } from './stray-timers.ts';
import { TickLoop } from './tick-loop.ts';

/** After the deadline, for races to be flagged off and rooms to close by themselves. */
const LAST_TICKS_MS = 1000;
const DRAIN_POLL_MS = 20;

/** The rooms of this process: how many there may be, their common tick, and the drain that ends them. */
export class OpenRooms {
  readonly tickLoop: TickLoop;
  readonly #limits: Limits;
  readonly #rooms = new Set<Room<{ state: RoomState }>>();
  /** Who opened each room: by its id, or by its request while it is being made. */
  readonly #openers = new Map<string | object, string>();
  readonly #askers = new WeakMap<object, string>();
  #deadlineMs = Infinity;

  constructor(limits: Limits, metrics: Metrics) {
    this.#limits = limits;
    this.tickLoop = new TickLoop(metrics);
    const total = (count: (state: RoomState) => number): number =>
      [...this.#rooms].reduce((sum, room) => sum + count(room.state), 0);
    metrics.gauge('rooms', 'Open rooms.', () => this.#rooms.size);
    metrics.gauge('rooms_capacity', 'The most rooms that may be open.', () => limits.maxRooms);
    metrics.gauge('players', 'People who hold a seat.', () => total((state) => state.players.size));
    metrics.gauge('spectators', 'People who are watching.', () => total((state) => state.spectators));
  }

  get isDraining(): boolean {
    return this.#deadlineMs !== Infinity;
  }

  /** How long races have left to finish; infinite until a drain. */
  get drainLeftS(): number {
    return Math.max(0, this.#deadlineMs - performance.now()) / 1000;
  }

  /** Call once every kind of room is defined. */
  watch(): void {
    for (const kind of Object.values(matchMaker.getAllHandlers())) {
      kind.on('create', (room: Room<{ state: RoomState }>) => {
        this.#rooms.add(room);
        room.autoDispose = true;
      });
      kind.on('dispose', (room: Room<{ state: RoomState }>) => {
        this.#rooms.delete(room);
        this.#openers.delete(room.roomId);
        clearSeatTimers(room);
      });
    }
  }

  /** Runs a matchmaking request, and counts a room that it opens against its address. */
  async onBehalfOf<Seat extends { roomId: string }>(
    address: string,
    options: object,
    matchmake: () => Promise<Seat>,
  ): Promise<Seat> {
    this.#askers.set(options, address);
    try {
      const seat = await matchmake();
      const isOpener = this.#openers.has(options) && matchMaker.getLocalRoomById(seat.roomId);
      if (isOpener) this.#openers.set(seat.roomId, address);
      return seat;
    } finally {
      this.#openers.delete(options);
    }
  }

  /** Makes way for the room that a request with these options is about to open, or throws the reason why not. */
  admit(options: object): void {
    const { maxRooms, maxRoomsPerAddress } = this.#limits;
    const address = this.#askers.get(options) ?? '';
    if (this.isDraining) throw new RefusalError('restarting', 'The server is restarting. Try again in a moment.');
    if (this.#openers.size >= maxRooms && !this.#closeAbandoned()) {
      throw new RefusalError('server_full', 'The server is full. Join an open room, or try again in a few minutes.');
    }
    const opened = [...this.#openers.values()].filter((opener) => opener === address).length;
    if (opened >= maxRoomsPerAddress && !this.#closeAbandoned(address)) {
      const message = `At most ${maxRoomsPerAddress} rooms can be open from one address. Join one, or close one first.`;
      throw new RefusalError('too_many_rooms', message);
    }
    this.#openers.set(options, address);
  }

  /** A race that was left paused, or a lobby that waits for its last player, gives way to a new room, the oldest first. False if there is none. */
  #closeAbandoned(address?: string): boolean {
    const room = [...this.#rooms].find(({ state, clients, roomId }) => {
      const opener = this.#openers.get(roomId);
      const isWaiting = state.paused || (state.phase === 'lobby' && isEveryoneAway(state));
      return isWaiting && clients.length === 0 && opener !== undefined && opener === (address ?? opener);
    });
    if (!room) return false;
    this.#openers.delete(room.roomId);
    void room.disconnect();
    return true;
  }

  /** Resolves once the rooms have closed, or are out of time. Another call can only bring the deadline forward. */
  async drain(withinS: number): Promise<void> {
    this.#deadlineMs = Math.min(this.#deadlineMs, performance.now() + 1000 * withinS);
    while (this.#rooms.size > 0 && performance.now() < this.#deadlineMs + LAST_TICKS_MS) await sleep(DRAIN_POLL_MS);
  }
}
