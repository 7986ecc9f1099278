import {
  BAD_OPTIONS,
  KICKED,
  ROOM_FULL,
  type ClientMessages,
  type CreateOptions,
} from '../../../../shared/src/protocol/messages.ts';
import { MAX_CARS } from '../../../../shared/src/race/grid.ts';
import { applySettings, commands, type CommandContext } from './commands.ts';
import { checkOptions, type Visitor } from '../game-room.ts';
import { describeRoom, type RoomMetadata } from './listing.ts';
import { Meeting } from './meeting.ts';
import { messageSchemas, raceOptions } from './schemas.ts';
import { SeatedRoom } from '../seated-room.ts';
import { leaveSeat, passHostIfAway, takeSeat } from '../seats.ts';

const MAX_SPECTATORS = 200;

/** Wires a `Meeting` to Colyseus: seats, messages and the room list. */
export abstract class RaceRoom extends SeatedRoom<RoomMetadata> {
  override maxClients = MAX_CARS + MAX_SPECTATORS;
  protected readonly hasSeats: boolean = true;
  private meeting!: Meeting;
  private readonly kicked = new Set<string>();

  static override onAuth(_token: string, options: unknown): Promise<boolean> {
    return checkOptions(raceOptions, options);
  }

  override async onCreate(unchecked: CreateOptions): Promise<void> {
    const options = raceOptions.parse(unchecked);
    const { state, services } = this;
    state.name = options.roomName || (options.name ? `${options.name}’s race` : 'Open race');
    state.private = options.private ?? false;
    this.meeting = new Meeting(state, services, this.roomId, options.start);
    await this.refusing(BAD_OPTIONS, async () => {
      applySettings(state, services.circuits, options);
      await this.meeting.venue.change(options.trackId);
    });
    await this.setMatchmaking({ private: state.private, metadata: this.describe() });
    for (const type of Object.keys(commands) as (keyof ClientMessages)[]) this.obey(type);
    this.startTicking();
    this.logCircuit('room opened', this.meeting.venue.course.circuit);
  }

  override async onJoin(client: Visitor, unchecked: CreateOptions): Promise<void> {
    const { name, colour, role, token } = raceOptions.parse(unchecked);
    client.userData = { name, colour };
    if (this.hasSeats && role !== 'spectator') {
      await this.refusing(ROOM_FULL, () => takeSeat(this.state, client.sessionId, { name, colour }));
    }
    this.meeting.saves.admit(client.sessionId, token, client.userData);
    this.relist();
  }

  override onDrop(client: Visitor): void {
    if (this.kicked.has(client.sessionId)) return;
    super.onDrop(client);
    this.clock.setTimeout(() => passHostIfAway(this.state), 1000 * this.services.timings.hostAwayS);
    this.relist();
  }

  override onReconnect(client: Visitor): void {
    if (this.kicked.has(client.sessionId)) client.leave(KICKED);
    super.onReconnect(client);
    this.relist();
  }

  override onLeave(client: Visitor): void {
    this.kicked.delete(client.sessionId);
    this.meeting.saves.forget(client.sessionId);
    leaveSeat(this.state, client.sessionId);
    this.relist();
  }

  override onDispose(): void {
    this.meeting.saveRace();
  }

  protected tick(): void {
    this.meeting.tick((sessionId) => this.inputs.get(sessionId));
  }

  protected publish(): void {
    this.meeting.publish();
    const { phase, trackId } = this.metadata.listing;
    if (trackId !== this.state.trackId) this.logCircuit('track changed', this.meeting.venue.course.circuit);
    if (phase !== this.state.phase || trackId !== this.state.trackId) this.relist();
  }

  protected override finishWithin(leftS: number): boolean {
    return this.meeting.finishWithin(leftS);
  }

  private obey<Type extends keyof ClientMessages>(type: Type): void {
    this.answer(type, messageSchemas[type], async (client, message) => {
      const result = await commands[type](this.contextFor(client), message);
      this.relist();
      return result;
    });
  }

  private contextFor({ sessionId, userData = {} }: Visitor): CommandContext {
    const { state, meeting, hasSeats, services } = this;
    const kick = (sessionId: string): void => {
      leaveSeat(state, sessionId);
      this.kicked.add(sessionId);
      this.clients.get(sessionId)?.leave(KICKED);
    };
    return { state, meeting, hasSeats, circuits: services.circuits, senderId: sessionId, profile: userData, kick };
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
