import { matchMaker, type AuthContext } from '@colyseus/core';
import { z } from 'zod';
import { roamOptions } from '../../../shared/src/game/roam/roam-game.ts';
import { bansOf, identify, isBanned, type Identity } from './bans.ts';
import { checkOptions } from './game-room.ts';
import { RoamRoom } from './roam-room.ts';

/** The matchmaker ignores a filter that is left out, which would lead into any lobby's room. */
const lobbyRoamOptions = roamOptions.extend({ lobbyId: z.string().min(1).max(64) });
const CHECK_BANS_MS = 1000;

/** Free roam for the people of one lobby, which whoever is kicked from that lobby leaves too. */
export abstract class LobbyRoamRoom extends RoamRoom {
  static override async onAuth(_token: string, options: unknown, context?: AuthContext): Promise<Identity> {
    await checkOptions(lobbyRoamOptions, options);
    return identify(options, context?.ip);
  }

  override async onCreate(options: unknown): Promise<void> {
    await super.onCreate(options);
    const { lobbyId } = lobbyRoamOptions.parse(options);
    // The lobby may be in another process, so its bans are read from the room list.
    this.clock.setInterval(() => {
      this.kickBanned(lobbyId).catch((error: unknown) => this.services.log.warn({ err: error }, 'bans not read'));
    }, CHECK_BANS_MS);
  }

  private async kickBanned(lobbyId: string): Promise<void> {
    const bans = bansOf((await matchMaker.findRoomsByIds([lobbyId])).get(lobbyId));
    for (const client of this.clients.filter(({ auth }) => isBanned(bans, auth as Identity))) {
      this.kick(client.sessionId);
    }
  }
}
