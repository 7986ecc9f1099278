import { ServerError, type AuthContext } from '@colyseus/core';
import {
  BAD_OPTIONS,
  BANNED,
  KICKED,
  ROOM_FULL,
  type ClientMessages,
  type CreateOptions,
} from '../../../../shared/src/protocol/messages.ts';
import { MAX_CARS } from '../../../../shared/src/race/grid.ts';
import { BANNED_MESSAGE, identify, isBanned, withBan, type Ban, type Identity } from '../bans.ts';
import { applySettings, commands, type CommandContext } from './commands.ts';
import { checkOptions, type RoomClient } from '../game-room.ts';
import { describeRoom, type RoomMetadata } from './listing.ts';
import { Meeting } from './meeting.ts';
import { messageSchemas, raceOptions } from './schemas.ts';
import { SeatedRoom } from '../seated-room.ts';
import { leaveSeat, passHostIfAway, takeSeat } from '../seats.ts';

const MAX_SPECTATORS = 200;

/** The matchmaker reads the bans too, to lead a kicked player elsewhere. */
type Metadata = RoomMetadata & { bans: Ban[] };

/** Wires a `Meeting` to Colyseus: seats, messages and the room list. */
export abstract class RaceRoom extends SeatedRoom<Metadata> {
  override maxClients = MAX_CARS + MAX_SPECTATORS;
  protected readonly hasSeats: boolean = true;
  private meeting!: Meeting;
  private readonly kicked = new Set<string>();
  /** By session id. Unlike `clients`, it has those who have dropped and may be back. */
  private readonly identities = new Map<string, Identity>();
  private bans: Ban[] = [];

  static override async onAuth(_token: string, options: unknown, { ip }: AuthContext): Promise<Identity> {
    await checkOptions(raceOptions, options);
    return identify(options, ip);
  }

  override async onCreate(unchecked: CreateOptions): Promise<void> {
    const options = raceOptions.parse(unchecked);
    const { state, services } = this;
    state.name = options.roomName || (options.name ? `${options.name}’s race` : 'Open race');
    state.private = options.private ?? false;
    this.meeting = new Meeting(state, services, this.roomId, options.start);
    await this.refusing(BAD_OPTIONS, async () => {
      applySettings(state, services.circuits, options);
      await this.meeting.venue.load(options.trackId);
    });
    await this.setMatchmaking({ private: state.private, metadata: this.describe() });
    for (const type of Object.keys(commands) as (keyof ClientMessages)[]) this.obey(type);
    this.startTicking();
    this.logTrack('room opened', this.meeting.venue.loaded.bundle);
  }

  override async onJoin(client: RoomClient, unchecked: CreateOptions, identity: Identity): Promise<void> {
    // The matchmaker has looked already, but a seat can be reserved before the kick and taken after it.
    if (isBanned(this.bans, identity)) throw new ServerError(BANNED, BANNED_MESSAGE);
    this.identities.set(client.sessionId, identity);
    const { name, colour, role, token } = raceOptions.parse(unchecked);
    client.userData = { name, colour };
    if (this.hasSeats && role !== 'spectator') {
      await this.refusing(ROOM_FULL, () => takeSeat(this.state, client.sessionId, { name, colour }));
    }
    this.meeting.saves.admit(client.sessionId, token, client.userData);
    this.relist();
  }

  override onDrop(client: RoomClient): void {
    if (this.kicked.has(client.sessionId)) return;
    super.onDrop(client);
    this.clock.setTimeout(() => passHostIfAway(this.state), 1000 * this.services.timings.hostAwayS);
    this.relist();
  }

  override onReconnect(client: RoomClient): void {
    if (this.kicked.has(client.sessionId)) client.leave(KICKED);
    super.onReconnect(client);
    this.relist();
  }

  override onLeave(client: RoomClient): void {
    this.kicked.delete(client.sessionId);
    this.identities.delete(client.sessionId);
    this.meeting.forget(client.sessionId);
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
    if (trackId !== this.state.trackId) this.logTrack('track changed', this.meeting.venue.loaded.bundle);
    if (phase !== this.state.phase || trackId !== this.state.trackId) this.relist();
  }

  protected override finishWithin(leftS: number): boolean {
    return this.meeting.finishWithin(leftS);
  }

  private obey<Type extends keyof ClientMessages>(type: Type): void {
    this.answer(type, messageSchemas[type], async (client, message) => {
      // A socket that has been told to close can still send for a moment.
      if (this.kicked.has(client.sessionId)) return undefined;
      const result = await commands[type](this.contextFor(client), message);
      this.relist();
      return result;
    });
  }

  private contextFor({ sessionId, userData = {} }: RoomClient): CommandContext {
    const { state, meeting, hasSeats, services } = this;
    const kick = (sessionId: string): void => this.kick(sessionId);
    return { state, meeting, hasSeats, circuits: services.circuits, senderId: sessionId, profile: userData, kick };
  }

  /** Their other tabs go too, unless the browser is also the host's. */
  private kick(kickedId: string): void {
    const kicked = this.identities.get(kickedId);
    if (!kicked) return;
    this.bans = withBan(this.bans, kicked);
    const isOwnToken = kicked.token !== undefined && kicked.token !== this.identities.get(this.state.hostId)?.token;
    for (const [sessionId, { token }] of this.identities) {
      if (sessionId !== kickedId && !(isOwnToken && token === kicked.token)) continue;
      leaveSeat(this.state, sessionId);
      this.kicked.add(sessionId);
      this.clients.get(sessionId)?.leave(KICKED);
    }
  }

  private relist(): void {
    this.state.spectators = this.clients.filter(({ sessionId }) => !this.state.players.has(sessionId)).length;
    const metadata = this.describe();
    if (JSON.stringify(metadata) === JSON.stringify(this.metadata)) return;
    this.setMetadata(metadata).catch((error: unknown) => this.services.log.warn({ err: error }, 'room not relisted'));
  }

  private describe(): Metadata {
    return { ...describeRoom(this.roomId, this.state, this.meeting.venue.loaded.bundle.track.name), bans: this.bans };
  }
}
