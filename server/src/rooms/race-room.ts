import { Room, ServerError, type Client } from '@colyseus/core';
import { TICK_RATE } from '../../../shared/src/physics/car.ts';
import { ControlsInput } from '../../../shared/src/protocol/input.ts';
import {
  BAD_OPTIONS,
  KICKED,
  ROOM_FULL,
  type ClientMessages,
  type CreateOptions,
} from '../../../shared/src/protocol/messages.ts';
import type { Profile } from '../../../shared/src/protocol/players.ts';
import { RoomState } from '../../../shared/src/protocol/state.ts';
import { MAX_CARS } from '../../../shared/src/race/grid.ts';
import { describeIssue } from '../http/errors.ts';
import { applySettings, commands, type CommandContext } from './commands.ts';
import { describeRoom, type RoomMetadata } from './listing.ts';
import { Meeting } from './meeting.ts';
import { refusalOf, RefusalError } from './refusal.ts';
import { MOST_LEAD_TICKS } from './remote-pilot.ts';
import { messageSchemas, roomOptions } from './schemas.ts';
import { leaveSeat, passHostIfAway, takeSeat } from './seats.ts';
import type { RoomServices } from './services.ts';

const MAX_SPECTATORS = 200;
const TICKS_PER_PATCH = 3;

type Visitor = Client<{ userData: Partial<Profile> }>;

/** Wires a `Meeting` to Colyseus: seats, messages, the tick and patches. */
export abstract class RaceRoom extends Room<{
  state: RoomState;
  input: ControlsInput;
  metadata: RoomMetadata;
  client: Visitor;
}> {
  override state = new RoomState();
  override inputs = this.defineInput(ControlsInput, { bufferMaxSize: MOST_LEAD_TICKS });
  override maxClients = MAX_CARS + MAX_SPECTATORS;
  /** Far above a driver's 60, as everything sent during a stall arrives at once. */
  override maxMessagesPerSecond = 1200;
  protected abstract readonly services: RoomServices;
  protected readonly hasSeats: boolean = true;
  private meeting!: Meeting;
  private readonly kicked = new Set<string>();

  /** Runs before a room is found or made, so bad options cost nothing. */
  static override onAuth(_token: string, options: unknown): Promise<boolean> {
    const { error } = roomOptions.safeParse(options);
    return error ? Promise.reject(new ServerError(BAD_OPTIONS, describeIssue(error))) : Promise.resolve(true);
  }

  override async onCreate(unchecked: CreateOptions): Promise<void> {
    const options = roomOptions.parse(unchecked);
    const { state, services } = this;
    state.name = options.roomName || (options.name ? `${options.name}'s race` : 'Open race');
    state.isPrivate = options.private ?? false;
    this.meeting = new Meeting(state, services, this.roomId, options.start);
    try {
      applySettings(state, services.circuits, options);
      await this.meeting.venue.change(options.trackId);
    } catch (error) {
      throw new ServerError(BAD_OPTIONS, refusalOf(error, services.log).message);
    }
    await this.setMatchmaking({ private: state.isPrivate, metadata: this.describe() });
    for (const type of Object.keys(commands) as (keyof ClientMessages)[]) this.answer(type);
    this.setFixedTimestep(() => this.tick(), TICK_RATE);
    // Patches go out from the tick, so that each is the same number of ticks after the last.
    this.patchRate = null;
    services.log.info({ roomId: this.roomId, trackId: state.trackId, ...state.settings.toJSON() }, 'room opened');
  }

  override onJoin(client: Visitor, unchecked: CreateOptions): void {
    const { name, colour, role } = roomOptions.parse(unchecked);
    client.userData = { name, colour };
    try {
      if (this.hasSeats && role !== 'spectator') takeSeat(this.state, client.sessionId, client.userData);
    } catch (error) {
      throw new ServerError(ROOM_FULL, refusalOf(error, this.services.log).message);
    }
    this.relist();
  }

  override onDrop(client: Visitor): void {
    if (this.kicked.has(client.sessionId)) return;
    const { reconnectS, hostAwayS } = this.services.timings;
    this.setConnected(client, false);
    this.clock.setTimeout(() => passHostIfAway(this.state), 1000 * hostAwayS);
    // When the window closes, Colyseus calls onLeave.
    this.allowReconnection(client, reconnectS).catch(() => undefined);
  }

  override onReconnect(client: Visitor): void {
    if (this.kicked.has(client.sessionId)) client.leave(KICKED);
    this.setConnected(client, true);
  }

  override onLeave(client: Visitor): void {
    this.kicked.delete(client.sessionId);
    leaveSeat(this.state, client.sessionId);
    this.relist();
  }

  private tick(): void {
    // With no seat to keep warm, a race goes on only while it is watched.
    if (this.clients.length === 0 && this.state.players.size === 0) return;
    this.meeting.tick((playerId) => this.inputs.get(playerId));
    if (this.state.tick % TICKS_PER_PATCH !== 0) return;
    this.meeting.publish();
    const { phase, trackId } = this.metadata.listing;
    if (phase !== this.state.phase || trackId !== this.state.trackId) this.relist();
    this.broadcastPatch();
  }

  private answer<Type extends keyof ClientMessages>(type: Type): void {
    this.onMessage(type, async (client: Visitor, unchecked: unknown, reply) => {
      try {
        const { data, error } = messageSchemas[type].safeParse(unchecked);
        if (error) throw new RefusalError('bad_message', describeIssue(error));
        return await commands[type](this.contextFor(client), data);
      } catch (error) {
        return reply.reject(refusalOf(error, this.services.log));
      } finally {
        this.relist();
      }
    });
  }

  private contextFor({ sessionId, userData = {} }: Visitor): CommandContext {
    const { state, meeting, hasSeats, services } = this;
    const kick = (playerId: string): void => {
      leaveSeat(state, playerId);
      this.kicked.add(playerId);
      this.clients.get(playerId)?.leave(KICKED);
    };
    return { state, meeting, hasSeats, circuits: services.circuits, senderId: sessionId, profile: userData, kick };
  }

  private setConnected({ sessionId }: Visitor, connected: boolean): void {
    const player = this.state.players.get(sessionId);
    if (player) player.connected = connected;
    this.relist();
  }

  private relist(): void {
    this.state.spectators = this.clients.filter(({ sessionId }) => !this.state.players.has(sessionId)).length;
    const metadata = this.describe();
    if (JSON.stringify(metadata) === JSON.stringify(this.metadata)) return;
    this.setMetadata(metadata).catch((error: unknown) => this.services.log.warn({ err: error }, 'room not relisted'));
  }

  private describe(): RoomMetadata {
    return describeRoom(this.roomId, this.state, this.meeting.venue.course.circuit.track.name);
  }
}
