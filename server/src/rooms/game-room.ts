import {
  ClientState,
  CloseCode,
  matchMaker,
  Room,
  ServerError,
  type Client,
  type MessageContext,
  type RoomException,
} from '@colyseus/core';
import { Encoder } from '@colyseus/schema';
import type { ZodType } from 'zod';
import type { Command } from '../../../shared/src/game/command.ts';
import { earnedPattern } from '../../../shared/src/game/earned-pattern.ts';
import { TICKS_PER_PATCH, type Game, type Joining } from '../../../shared/src/game/game.ts';
import { MOST_LEAD_TICKS, type InputsOf } from '../../../shared/src/game/input-reader.ts';
import { RefusalError } from '../../../shared/src/game/refusal.ts';
import { TokenBucket } from '../../../shared/src/game/token-bucket.ts';
import { TICK_RATE } from '../../../shared/src/physics/car.ts';
import { ControlsInput, TICK_MS } from '../../../shared/src/protocol/input.ts';
import { BAD_OPTIONS, KICKED, ROOM_FULL, TRY_LATER } from '../../../shared/src/protocol/messages.ts';
import { RoomState } from '../../../shared/src/protocol/state.ts';
import { describeIssue } from '../../../shared/src/text/checks.ts';
import { hashSecret } from '../store/player-keys.ts';
import { refusalOf } from './refusal-of.ts';
import type { RoomServices } from './services.ts';
import type { TickingRoom } from './tick-loop.ts';

/** For each client, inputs and pings aside. An answer can be a whole track. */
const COMMANDS = { perSecond: 10, burst: 60 };
/** Colyseus keeps what is meant for a client until it confirms that it has joined. */
const CONFIRM_JOIN_MS = 20_000;
/** A room that is closing for a restart shows how the race ended for this long. */
const LAST_LOOK_S = 5;

// The fullest room's state would overflow the default of 16 kB.
Encoder.BUFFER_SIZE = 36 * 1024;

export type RoomClient = Client;

/** Hosts a `Game`: carries its messages, inputs and patches, gives it its tick, and closes it down. */
export abstract class GameRoom<Metadata> extends Room<{
  state: RoomState;
  input: ControlsInput;
  metadata: Metadata;
  client: RoomClient;
}> {
  override state = new RoomState();
  /** Until `OpenRooms` has it. Colyseus would stop the clock of a room that waits 15 s for its track, and still open it. */
  override autoDispose = false;
  override inputs = this.defineInput(ControlsInput, { bufferMaxSize: MOST_LEAD_TICKS, tickRate: TICK_RATE });
  protected abstract readonly services: RoomServices;
  /** From `open` on. */
  protected game!: Game;
  /** Those who have been told to go, until they have. */
  protected readonly kicked = new Set<string>();
  readonly #buckets = new WeakMap<RoomClient, TokenBucket>();
  readonly #joiningSinceMs = new WeakMap<RoomClient, number>();
  readonly #inputsOf: InputsOf = (sessionId) => this.inputs.get(sessionId);
  readonly #ticking: TickingRoom = {
    advance: () => {
      if (this.#isClosed || !this.clock.running) return false;
      this.#guard(this.#advance);
      return true;
    },
    sendPatch: () => this.#guard(this.#sendPatch),
  };
  #closingTick: number | undefined;
  #isClosed = false;
  #hasPatch = false;

  /** Called when who is in the room may have changed. */
  protected onChange?(): void;

  /** Called ahead of each patch. */
  protected onPublish?(): void;

  override onLeave({ sessionId }: RoomClient): void {
    this.kicked.delete(sessionId);
    this.game.leave(sessionId);
    this.onChange?.();
  }

  override onDispose(): void {
    this.services.rooms.tickLoop.remove(this.#ticking);
    this.game?.close?.();
  }

  /** Whatever a room's code throws ends that room and no other. What is thrown on the way in only refuses. */
  override onUncaughtException({ cause }: RoomException, method: string): void {
    if (method === 'onCreate' || method === 'onJoin') return;
    // Colyseus never disposes of a room whose clients cannot leave.
    if (method === 'onLeave' || method === 'onDrop') this.onLeave = this.onDrop = () => undefined;
    this.#fail(cause, method);
  }

  /** Call from `onCreate`. */
  protected async open(
    openGame: () => Promise<Game>,
    listing?: () => { private: boolean; metadata?: Metadata },
  ): Promise<void> {
    this.game = await this.#refusing(BAD_OPTIONS, openGame);
    if (listing) await this.setMatchmaking(listing());
    for (const [type, command] of Object.entries(this.game.commands)) this.#answer(type, command);
    this.#startTicking();
    this.logTrack('room opened');
  }

  /** Call from `onJoin`, with checked options. */
  protected async admit({ sessionId }: RoomClient, { token, ...joining }: Joining & { token?: string }): Promise<void> {
    const keyHash = token && hashSecret(token);
    const pattern = await earnedPattern(this.services.host.records, keyHash, joining.pattern);
    await this.#refusing(ROOM_FULL, () => this.game.join(sessionId, { ...joining, pattern, keyHash }));
    this.onChange?.();
  }

  protected kick(sessionId: string): void {
    this.game.leave(sessionId);
    this.kicked.add(sessionId);
    this.clients.get(sessionId)?.leave(KICKED);
  }

  /** With all that it takes to make the same track and race again. */
  protected logTrack(event: string): void {
    const { roomId, roomName: kind, state } = this;
    const { id: trackId, seed, theme } = this.game.bundle;
    const options = { ...state.settings.toJSON(), theme: theme.name, private: state.private };
    this.services.log.info({ roomId, kind, trackId, seed, options }, event);
  }

  #startTicking(): void {
    // Without a timestep, Colyseus would keep a 60 Hz timer of its own for each room that has no patch rate.
    this.setTimestep(() => this.#dropUnconfirmed(), 1000);
    // Patches go out from the tick, so that each is the same number of ticks after the last.
    this.patchRate = null;
    this.services.rooms.tickLoop.add(this.#ticking);
  }

  #guard(work: (this: this) => void): void {
    try {
      work.call(this);
    } catch (error) {
      this.#fail(error, 'tick');
    }
  }

  #answer(type: string, command: Command): void {
    const respond = async (client: RoomClient, unchecked: unknown, reply: MessageContext): Promise<unknown> => {
      try {
        this.#charge(client);
        // A socket that has been told to close can still send for a moment.
        if (this.kicked.has(client.sessionId)) return undefined;
        const result = await command(client.sessionId, unchecked);
        this.onChange?.();
        return result;
      } catch (error) {
        return reply.reject(refusalOf(error, this.services.log));
      }
    };
    this.onMessage(type, respond as (client: RoomClient, unchecked: unknown, reply: MessageContext) => unknown);
  }

  /** Does the part of creating or joining that may be refused, and tells the client why under this code. */
  async #refusing<Result>(code: number, work: () => Result | Promise<Result>): Promise<Result> {
    try {
      return await work();
    } catch (error) {
      const refusal = refusalOf(error, this.services.log);
      throw new ServerError(['busy', 'internal'].includes(refusal.code) ? TRY_LATER : code, refusal.message);
    }
  }

  #advance(): void {
    this.clock.tick();
    if (this.game.hasExpired || (this.services.rooms.isDraining && this.#canClose())) return this.#close();
    // A room with no seat taken runs only while it is watched.
    if (this.clients.length === 0 && this.state.players.size === 0) return;
    for (let i = 0; i < TICKS_PER_PATCH; i++) this.#hasPatch = this.game.advance(this.#inputsOf);
  }

  #sendPatch(): void {
    if (!this.#hasPatch) return;
    this.#hasPatch = false;
    this.onPublish?.();
    this.broadcastPatch();
  }

  #canClose(): boolean {
    const { state } = this;
    const leftS = this.services.rooms.drainLeftS;
    if (this.game.finishWithin?.(Math.max(0, leftS - LAST_LOOK_S))) {
      if (this.#closingTick === undefined) void this.setMatchmaking({ locked: true, unlisted: true });
      this.#closingTick = state.tick + LAST_LOOK_S * TICK_RATE;
      return false;
    }
    const isBetweenRaces = state.phase === 'lobby' || state.phase === 'countdown';
    return isBetweenRaces || leftS === 0 || this.clients.length === 0 || state.tick >= (this.#closingTick ?? 0);
  }

  #charge(client: RoomClient): void {
    const bucket = this.#buckets.get(client) ?? new TokenBucket(COMMANDS);
    this.#buckets.set(client, bucket);
    if (!bucket.take(performance.now() / 1000))
      throw new RefusalError('too_fast', `At most ${COMMANDS.perSecond} requests a second.`);
  }

  #dropUnconfirmed(): void {
    for (const client of this.clients) {
      if (client.state !== ClientState.JOINING) continue;
      const sinceMs = this.#joiningSinceMs.get(client) ?? this.clock.elapsedTime;
      this.#joiningSinceMs.set(client, sinceMs);
      if (this.clock.elapsedTime - sinceMs > CONFIRM_JOIN_MS) client.leave(CloseCode.WITH_ERROR);
    }
  }

  #fail(error: unknown, during: string): void {
    this.services.log.error({ err: error, roomId: this.roomId, during }, 'a room threw, and is closed');
    this.services.metrics.roomErrors.inc();
    this.#close();
  }

  #close(): void {
    if (this.#isClosed) return;
    this.#isClosed = true;
    // Not from inside a call that Colyseus is still in the middle of, nor before it has listed a new room.
    const disconnect = (): void => {
      if (matchMaker.getLocalRoomById(this.roomId)) void this.disconnect(CloseCode.SERVER_SHUTDOWN);
      else if (this.clock.running) setTimeout(disconnect, TICK_MS);
    };
    setImmediate(disconnect);
  }
}

/** For a room's static `onAuth`, which runs before a room is found or made, so that bad options cost nothing. */
export function checkOptions(schema: ZodType, options: unknown): Promise<boolean> {
  const { error } = schema.safeParse(options);
  return error ? Promise.reject(new ServerError(BAD_OPTIONS, describeIssue(error))) : Promise.resolve(true);
}
