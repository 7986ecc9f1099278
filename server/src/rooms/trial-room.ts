import { TrialGame, trialOptions } from '../../../shared/src/game/trial/trial-game.ts';
import { checkOptions, type RoomClient } from './game-room.ts';
import { SeatedRoom } from './seated-room.ts';

export abstract class TrialRoom extends SeatedRoom {
  override maxClients = 1;

  static override onAuth(_token: string, options: unknown): Promise<boolean> {
    return checkOptions(trialOptions, options);
  }

  override async onCreate(options: unknown): Promise<void> {
    await this.open(
      () => TrialGame.open(this.state, this.services.host, trialOptions.parse(options)),
      () => ({ private: true }),
    );
  }

  override onJoin(client: RoomClient, options: unknown): Promise<void> {
    return this.admit(client, trialOptions.parse(options));
  }
}
