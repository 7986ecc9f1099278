import { matchMaker, type AuthContext } from '@colyseus/core';
import { z } from 'zod';
import { KICKED } from '../../../../shared/src/protocol/messages.ts';
import type { RoamOptions } from '../../../../shared/src/protocol/roam.ts';
import { bansOf, identify, isBanned, type Identity } from '../bans.ts';
import { checkOptions, type RoomClient } from '../game-room.ts';
import { roamOptions, RoamRoom } from './roam-room.ts';

/** The matchmaker ignores a filter that is left out, which would lead into any lobby's room. */
const lobbyRoamOptions = roamOptions.extend({ lobbyId: z.string().min(1).max(64) });
const CHECK_BANS_MS = 1000;

/** Free roam for the people of one lobby, which whoever is kicked from that lobby leaves too. */
export abstract class LobbyRoamRoom extends RoamRoom {
  private readonly kicked = new WeakSet<RoomClient>();

  static override async onAuth(_token: string, options: unknown, context?: AuthContext): Promise<Identity> {
    await checkOptions(lobbyRoamOptions, options);
    return identify(options, context?.ip);
  }

  override async onCreate(options: RoamOptions): Promise<void> {
    await super.onCreate(options);
    const { lobbyId } = lobbyRoamOptions.parse(options);
    // The lobby may be in another process, so its bans are read from the room list.
    this.clock.setInterval(() => {
      this.kickBanned(lobbyId).catch((error: unknown) => this.services.log.warn({ err: error }, 'bans not read'));
    }, CHECK_BANS_MS);
  }

  override onDrop(client: RoomClient): void {
    if (!this.kicked.has(client)) super.onDrop(client);
  }

  private async kickBanned(lobbyId: string): Promise<void> {
    const bans = bansOf((await matchMaker.findRoomsByIds([lobbyId])).get(lobbyId));
    for (const client of this.clients.filter(({ auth }) => isBanned(bans, auth as Identity))) {
      this.kicked.add(client);
      client.leave(KICKED);
    }
  }
}
