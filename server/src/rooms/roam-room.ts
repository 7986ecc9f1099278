import { RoamGame, roamOptions } from '../../../shared/src/game/roam/roam-game.ts';
import { MAX_CARS } from '../../../shared/src/race/grid.ts';
import { checkOptions, type RoomClient } from './game-room.ts';
import { SeatedRoom } from './seated-room.ts';

export abstract class RoamRoom extends SeatedRoom {
  override maxClients = MAX_CARS;

  static override onAuth(_token: string, options: unknown): Promise<unknown> {
    return checkOptions(roamOptions, options);
  }

  override async onCreate(options: unknown): Promise<void> {
    await this.open(() => RoamGame.open(this.state, this.services.host, roamOptions.parse(options)));
  }

  override onJoin(client: RoomClient, options: unknown): Promise<void> {
    return this.admit(client, roamOptions.parse(options));
  }
}
