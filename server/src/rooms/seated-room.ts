import { GameRoom, type Visitor } from './game-room.ts';

/** A room in which everyone holds a seat, and keeps it for a while when their connection drops. */
export abstract class SeatedRoom extends GameRoom {
  override onDrop(client: Visitor): void {
    this.setConnected(client, false);
    this.keepSeat(client);
  }

  override onReconnect(client: Visitor): void {
    this.setConnected(client, true);
  }

  private setConnected({ sessionId }: Visitor, connected: boolean): void {
    const player = this.state.players.get(sessionId);
    if (player) player.connected = connected;
  }
}
