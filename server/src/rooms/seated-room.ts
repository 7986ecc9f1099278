import type { ClientPrivate } from '@colyseus/core';
import { isEveryoneAway } from '../../../shared/src/game/seats.ts';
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
    const { reconnectS, lastPlayerS } = this.services.host.timings;
    let awayS = 0;
    const holdsLastSeat = (): boolean => this.state.players.has(client.sessionId) && isEveryoneAway(this.state);
    let isLast = holdsLastSeat();
    const giveUp = (): void => {
      const { phase, paused } = this.state;
      awayS += reconnectS;
      // Still so once a friend has come: the link that the host is off sending may be what brought them.
      isLast ||= holdsLastSeat();
      const isAwaited = isLast && (phase === 'lobby' || phase === 'results') && awayS < lastPlayerS;
      // A paused race keeps nobody waiting, so its seats last as long as it does.
      if (!paused && !isAwaited) (seat.reject as (reason: unknown) => void)(false);
    };

    const expiry = this.clock.setInterval(giveUp, 1000 * reconnectS);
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
