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
import type { ZodType } from 'zod';
import { TICK_RATE } from '../../../shared/src/physics/car.ts';
import type { TrackBundle } from '../../../shared/src/protocol/track-bundle.ts';
import { ControlsInput, TICK_MS } from '../../../shared/src/protocol/input.ts';
import { BAD_OPTIONS, TRY_LATER } from '../../../shared/src/protocol/messages.ts';
import type { Profile } from '../../../shared/src/protocol/players.ts';
import { RoomState } from '../../../shared/src/protocol/state.ts';
import { describeIssue } from '../checks.ts';
import { TokenBucket } from './token-bucket.ts';
import { refusalOf, RefusalError } from './refusal.ts';
import { MOST_LEAD_TICKS } from './remote-pilot.ts';
import type { RoomServices } from './services.ts';

const TICKS_PER_PATCH = 3;
/** For each client, inputs and pings aside. An answer can be a whole track. */
const COMMANDS = { perSecond: 10, burst: 60 };
/** Colyseus keeps what is meant for a client until it confirms that it has joined. */
const CONFIRM_JOIN_MS = 20_000;
/** A room that is closing for a restart shows how the race ended for this long. */
const LAST_LOOK_S = 5;

export type RoomClient = Client<{ userData: Partial<Profile> }>;

/** What every kind of room does alike: checked options and messages, the tick, patches, faults and closing down. */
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
  readonly #buckets = new WeakMap<RoomClient, TokenBucket>();
  readonly #joiningSinceMs = new WeakMap<RoomClient, number>();
  #closingTick: number | undefined;
  #isClosed = false;

  /** Advances the room to `state.tick`. */
  protected abstract tick(): void;

  /** Brings the synced state up to date, ahead of a patch. */
  protected abstract publish(): void;

  /** Asked every tick once the server is stopping: is something under way that is worth `leftS` more? */
  protected finishWithin?(leftS: number): boolean;

  /** Whatever a room's code throws ends that room and no other. What is thrown on the way in only refuses. */
  override onUncaughtException({ cause }: RoomException, method: string): void {
    if (method === 'onCreate' || method === 'onJoin') return;
    // Colyseus never disposes of a room whose clients cannot leave.
    if (method === 'onLeave' || method === 'onDrop') this.onLeave = this.onDrop = () => undefined;
    this.#fail(cause, method);
  }

  protected startTicking(): void {
    // Without a timestep, Colyseus would keep a 60 Hz timer of its own for each room that has no patch rate.
    this.setTimestep(() => this.#dropUnconfirmed(), 1000);
    // Patches go out from the tick, so that each is the same number of ticks after the last.
    this.patchRate = null;
    this.services.rooms.tickLoop.add(() => {
      if (this.#isClosed || !this.clock.running) return false;
      try {
        this.#advance();
      } catch (error) {
        this.#fail(error, 'tick');
      }
      return true;
    });
  }

  /** Handles a message. Its result answers a request, and a `RefusalError` or a bad message refuses it. */
  protected answer<Message>(
    type: string,
    schema: ZodType<Message>,
    handle: (client: RoomClient, message: Message) => unknown,
  ): void {
    const respond: (client: RoomClient, unchecked: unknown, reply: MessageContext) => unknown = async (
      client,
      unchecked,
      reply,
    ) => {
      try {
        this.#charge(client);
        const { data, error } = schema.safeParse(unchecked);
        if (error) throw new RefusalError('bad_message', describeIssue(error));
        return await handle(client, data);
      } catch (error) {
        return reply.reject(refusalOf(error, this.services.log));
      }
    };
    this.onMessage(type, respond);
  }

  /** Does the part of creating or joining that may be refused, and tells the client why under this code. */
  protected async refusing(code: number, work: () => void | Promise<void>): Promise<void> {
    try {
      await work();
    } catch (error) {
      const refusal = refusalOf(error, this.services.log);
      throw new ServerError(['busy', 'internal'].includes(refusal.code) ? TRY_LATER : code, refusal.message);
    }
  }

  /** With all that it takes to make the same track and race again. */
  protected logTrack(event: string, { id: trackId, seed, theme }: TrackBundle): void {
    const { roomId, roomName: kind, state } = this;
    const options = { ...state.settings.toJSON(), theme: theme.name, private: state.private };
    this.services.log.info({ roomId, kind, trackId, seed, options }, event);
  }

  #advance(): void {
    const { state } = this;
    this.clock.tick();
    if (this.services.rooms.isDraining && this.#canClose()) return this.#close();
    // With no seat to keep warm, a room goes on only while it is watched.
    if (this.clients.length === 0 && state.players.size === 0) return;
    state.tick++;
    this.tick();
    if (state.tick % TICKS_PER_PATCH !== 0) return;
    this.publish();
    this.broadcastPatch();
  }

  #canClose(): boolean {
    const { state } = this;
    const leftS = this.services.rooms.drainLeftS;
    if (this.finishWithin?.(Math.max(0, leftS - LAST_LOOK_S))) {
      if (this.#closingTick === undefined) void this.setMatchmaking({ locked: true, unlisted: true });
      this.#closingTick = state.tick + LAST_LOOK_S * TICK_RATE;
      return false;
    }
    const isBetweenRaces = state.phase === 'lobby' || state.phase === 'countdown';
    return isBetweenRaces || leftS === 0 || this.clients.length === 0 || state.tick >= (this.#closingTick ?? 0);
  }

  #charge(client: RoomClient): void {
    const bucket = this.#buckets.get(client) ?? new TokenBucket(COMMANDS.perSecond, COMMANDS.burst);
    this.#buckets.set(client, bucket);
    if (!bucket.take()) throw new RefusalError('too_fast', `At most ${COMMANDS.perSecond} requests a second.`);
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
