import { ServerError, type AuthContext } from '@colyseus/core';
import { RaceGame, type RaceSetup } from '../../../shared/src/game/race/race-game.ts';
import { raceOptions } from '../../../shared/src/game/race/schemas.ts';
import { BANNED } from '../../../shared/src/protocol/messages.ts';
import { MAX_CARS } from '../../../shared/src/race/grid.ts';
import { hashSecret } from '../store/player-keys.ts';
import { BANNED_MESSAGE, identify, isBanned, withBan, type Ban, type Identity } from './bans.ts';
import { checkOptions, type RoomClient } from './game-room.ts';
import { describeRoom, type RoomMetadata } from './listing.ts';
import { createRoomCode } from './room-codes.ts';
import { SeatedRoom } from './seated-room.ts';

const MAX_SPECTATORS = 200;

/** The matchmaker reads the bans too, to lead a kicked player elsewhere. */
type Metadata = RoomMetadata & { bans: Ban[] };

/** Hosts a `RaceGame`, with what only a server has: bans, and a place in the room list. */
export abstract class RaceRoom extends SeatedRoom<Metadata> {
  override maxClients = MAX_CARS + MAX_SPECTATORS;
  protected readonly isShowcase: boolean = false;
  /** By session id. Unlike `clients`, it has those who have dropped and may be back. */
  private readonly identities = new Map<string, Identity>();
  private bans: Ban[] = [];

  static override async onAuth(_token: string, options: unknown, { ip }: AuthContext): Promise<Identity> {
    await checkOptions(raceOptions, options);
    return identify(options, ip);
  }

  override async onCreate(options: unknown): Promise<void> {
    const { state, roomId, isShowcase } = this;
    const parsed = raceOptions.parse(options);
    const setup: RaceSetup = {
      roomId,
      isShowcase,
      options: parsed,
      keyHash: parsed.token && hashSecret(parsed.token),
      kick: (sessionId) => this.ban(sessionId),
      broadcast: (line) => this.broadcast('chat', line),
    };
    if (!isShowcase) state.code = createRoomCode();
    await this.open(
      () => RaceGame.open(state, this.services.host, setup),
      () => ({ private: state.private, metadata: this.describe() }),
    );
  }

  override async onJoin(client: RoomClient, options: unknown, identity: Identity): Promise<void> {
    // The matchmaker has looked already, but a seat can be reserved before the kick and taken after it.
    if (isBanned(this.bans, identity)) throw new ServerError(BANNED, BANNED_MESSAGE);
    this.identities.set(client.sessionId, identity);
    await this.admit(client, raceOptions.parse(options));
  }

  override onLeave(client: RoomClient): void {
    this.identities.delete(client.sessionId);
    super.onLeave(client);
  }

  protected override onPublish(): void {
    const { phase, trackId, spectators } = this.metadata.listing;
    const { state } = this;
    if (trackId !== state.trackId) this.logTrack('track changed');
    if (phase !== state.phase || trackId !== state.trackId || spectators !== state.spectators) this.onChange();
  }

  protected override onChange(): void {
    const metadata = this.describe();
    if (JSON.stringify(metadata) === JSON.stringify(this.metadata)) return;
    this.setMetadata(metadata).catch((error: unknown) => this.services.log.warn({ err: error }, 'room not relisted'));
  }

  /** Their other tabs go too, unless the browser is also the host's. */
  private ban(kickedId: string): void {
    const kicked = this.identities.get(kickedId);
    if (!kicked) return;
    this.bans = withBan(this.bans, kicked);
    const isOwnToken = kicked.token !== undefined && kicked.token !== this.identities.get(this.state.hostId)?.token;
    for (const [sessionId, { token }] of this.identities) {
      if (sessionId === kickedId || (isOwnToken && token === kicked.token)) this.kick(sessionId);
    }
  }

  private describe(): Metadata {
    return { ...describeRoom(this.roomId, this.state, this.game.bundle.track.name), bans: this.bans };
  }
}
