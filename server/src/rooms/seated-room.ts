import { GameRoom, type Visitor } from './game-room.ts';

/** A room whose clients keep their place for a while when their connection drops. */
export abstract class SeatedRoom<Metadata = undefined> extends GameRoom<Metadata> {
  /** If they are not back in time, Colyseus calls `onLeave`. */
  override onDrop(client: Visitor): void {
    this.setConnected(client, false);
    // Timed by the room's clock, which stops with the room.
    const seat = this.allowReconnection(client, 'manual');
    const giveUp = (): void => void (seat.reject as (reason: unknown) => void)(false);
    const expiry = this.clock.setTimeout(giveUp, 1000 * this.services.timings.reconnectS);
    const settle = (): void => expiry.clear();
    seat.then(settle, settle);
  }

  override onReconnect(client: Visitor): void {
    this.setConnected(client, true);
  }

  private setConnected({ sessionId }: Visitor, connected: boolean): void {
    const player = this.state.players.get(sessionId);
    if (player) player.connected = connected;
  }
}
