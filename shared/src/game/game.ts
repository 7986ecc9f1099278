import type { Profile } from '../protocol/players.ts';
import type { Role, RoomState } from '../protocol/state.ts';
import type { TrackBundle } from '../protocol/track-bundle.ts';
import type { Command } from './command.ts';
import type { Timings } from './host.ts';
import type { InputsOf } from './input-reader.ts';
import { Pause } from './live-race/pause.ts';

export const TICKS_PER_PATCH = 3;
/** A paused room sends only enough to show that it is still there. */
const PAUSED_TICKS_PER_PATCH = 30;

/** What a client says of itself on joining, once its host has checked that. */
export interface Joining extends Partial<Profile> {
  role?: Role;
  /** Without it, the client has no records. */
  keyHash?: string;
  page?: string;
}

/** The rules of one room. It has no socket, store or clock: its host tells it who comes and goes, and when to tick. */
export abstract class Game {
  readonly state: RoomState;
  /** By the type of the message. */
  abstract readonly commands: Readonly<Record<string, Command>>;
  abstract readonly bundle: TrackBundle;
  protected readonly pause: Pause;
  private readonly longestPauseS: number;

  constructor(state: RoomState, timings: Timings) {
    this.state = state;
    this.pause = new Pause(state, timings);
    this.longestPauseS = timings.pauseS;
  }

  /** It has been paused for too long, and its host should close it. */
  get hasExpired(): boolean {
    return this.pause.pausedS > this.longestPauseS;
  }

  /** Throws a `RefusalError` if there is no place for the client. */
  abstract join(sessionId: string, joining: Joining): void;

  abstract leave(sessionId: string): void;

  /** A client whose connection drops keeps its place until it is back, or its host calls `leave`. */
  setConnected(sessionId: string, connected: boolean): void {
    const player = this.state.players.get(sessionId);
    if (player) player.connected = connected;
    if (!connected) this.pause.withdraw(sessionId);
  }

  /** Call sixty times a second. True if the state has been brought up to date, and should be sent. */
  advance(inputsOf: InputsOf): boolean {
    this.state.tick++;
    this.tick(inputsOf);
    if (this.state.tick % (this.pause.pausedS > 1 ? PAUSED_TICKS_PER_PATCH : TICKS_PER_PATCH) !== 0) return false;
    this.publish();
    return true;
  }

  /** Brings the synced state up to date. */
  abstract publish(): void;

  /** Asked every tick once the host is stopping: is something under way that is worth `leftS` more? */
  finishWithin?(leftS: number): boolean;

  /** Saves whatever is under way, as the room closes. */
  close?(): void;

  protected abstract tick(inputsOf: InputsOf): void;
}
