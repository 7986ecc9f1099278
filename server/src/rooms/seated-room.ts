import type { ClientPrivate } from '@colyseus/core';
import { KICKED } from '../../../shared/src/protocol/messages.ts';
import { GameRoom, type RoomClient } from './game-room.ts';

/** A room whose clients keep their place for a while when their connection drops. */
export abstract class SeatedRoom<Metadata = undefined> extends GameRoom<Metadata> {
  readonly #returned = new WeakSet<RoomClient>();

  /** If they are not back in time, Colyseus calls `onLeave`. */
  override onDrop(client: RoomClient): void {
    if (this.kicked.has(client.sessionId)) return;
    this.setConnected(client, false);
    // Colyseus holds no seat for a socket that never confirmed its join, which it tells by this private field.
    if (this.#returned.has(client))
      delete (client as RoomClient & Pick<ClientPrivate, '_enqueuedMessages'>)._enqueuedMessages;
    const { reconnectionToken } = client;
    // Timed by the room's clock, which stops with the room.
    const seat = this.allowReconnection(client, 'manual');
    const giveUp = (): void => {
      // A paused race keeps nobody waiting, so its seats last as long as it does.
      if (!this.state.paused) (seat.reject as (reason: unknown) => void)(false);
    };
    const expiry = this.clock.setInterval(giveUp, 1000 * this.services.host.timings.reconnectS);
    const settle = (): void => expiry.clear();
    seat.then((returned: RoomClient) => {
      settle();
      this.#returned.add(returned);
      // A new token would be lost with the answer that carries it, if this socket fails too.
      returned.reconnectionToken = reconnectionToken;
    }, settle);
  }

  override onReconnect(client: RoomClient): void {
    if (this.kicked.has(client.sessionId)) client.leave(KICKED);
    else this.setConnected(client, true);
  }

  private setConnected({ sessionId }: RoomClient, connected: boolean): void {
    this.game.setConnected(sessionId, connected);
    this.onChange?.();
  }
}
