import { CloseCode } from '@colyseus/sdk';
import { signal } from '@preact/signals';
import { TICK_RATE } from '../../../shared/src/physics/car.ts';
import { KICKED, RECONNECT_WINDOW_S } from '../../../shared/src/protocol/messages.ts';
import type { RaceConnection } from './prediction.ts';

/**
 * `stalled`: nothing has arrived for a moment. `reconnecting`: the socket is gone, and a bot has the car. The rest are
 * final: the viewer `left` or was `kicked`, the server `closed` the room, or the connection is `lost` for good.
 */
export type Link = 'live' | 'stalled' | 'reconnecting' | 'left' | 'kicked' | 'closed' | 'lost';

export function isFinal(link: Link): boolean {
  return link !== 'live' && link !== 'stalled' && link !== 'reconnecting';
}

const STALLED_S = 1;
/** A socket that has been silent this long is given up for a new one, whether or not it ever opened. */
const DEAD_S = 6;
const RETRY_EVERY_S = 1;
/** The server starts its window only once it has noticed the silence itself. */
const HOPELESS_S = RECONNECT_WINDOW_S + 10;

/** Watches a connection, and replaces its socket for as long as the server keeps the seat. */
export class Lifeline {
  readonly link = signal<Link>('live');
  private readonly connection: RaceConnection;
  // Silence is counted in ticks and not by the clock, so that a page that was itself frozen does not blame the network.
  private silentTicks = 0;
  private socketSilentTicks = 0;

  constructor(connection: RaceConnection) {
    this.connection = connection;
    Object.assign(connection.reconnection, {
      minUptime: 0,
      maxDelay: 1000 * RETRY_EVERY_S,
      maxRetries: HOPELESS_S / RETRY_EVERY_S,
    });
    // The SDK reports each failed attempt as another drop.
    connection.onDrop(() => {
      this.socketSilentTicks = 0;
      this.become('reconnecting');
    });
    connection.onLeave((code) => this.become(endingOf(code)));
  }

  get isConnected(): boolean {
    return this.link.peek() === 'live' || this.link.peek() === 'stalled';
  }

  get hasEnded(): boolean {
    return isFinal(this.link.peek());
  }

  notePatch(): void {
    this.silentTicks = this.socketSilentTicks = 0;
    this.become('live');
  }

  /** Call sixty times a second until it has ended. */
  tick(): void {
    if (++this.silentTicks > HOPELESS_S * TICK_RATE) return this.end('lost');
    if (this.isConnected && this.silentTicks > STALLED_S * TICK_RATE) this.become('stalled');
    if (++this.socketSilentTicks > DEAD_S * TICK_RATE) this.connection.connection.close(CloseCode.MAY_TRY_RECONNECT);
  }

  end(link: 'left' | 'lost'): void {
    const { connection } = this;
    this.become(link);
    connection.reconnection.enabled = false;
    if (connection.connection.isOpen) void connection.leave();
    // The SDK cannot call off a retry that it has planned, so if that one gets through, it gives up the seat.
    connection.onReconnect(() => setTimeout(() => void connection.leave()));
  }

  private become(link: Link): void {
    if (!this.hasEnded) this.link.value = link;
  }
}

function endingOf(closeCode: number): Link {
  if (closeCode === KICKED) return 'kicked';
  return closeCode === CloseCode.SERVER_SHUTDOWN || closeCode === CloseCode.CONSENTED ? 'closed' : 'lost';
}
