import { CloseCode, type Room } from '@colyseus/sdk';
import { signal } from '@preact/signals';
import { TICK_RATE } from '../../../shared/src/physics/car.ts';
import type { ChatLine } from '../../../shared/src/protocol/chat.ts';
import { ControlsInput, type Input } from '../../../shared/src/protocol/input.ts';
import {
  KICKED,
  LAST_PLAYER_WINDOW_S,
  LONGEST_PAUSE_S,
  RECONNECT_WINDOW_S,
  SHOWCASE_ROOM,
} from '../../../shared/src/protocol/messages.ts';
import type { RoomState } from '../../../shared/src/protocol/state.ts';
import { isFinal, type Connection, type Link } from './connection.ts';

export type ServerRoom = Room<unknown, RoomState>;

const STALLED_S = 1;
/** A socket that has been silent this long is given up for a new one, whether or not it ever opened. */
const DEAD_S = 6;
const RETRY_EVERY_S = 1;
/** The server starts to count only once it has noticed the silence itself. */
const NOTICE_S = 10;

/** A Colyseus room, whose socket is replaced for as long as the server keeps the seat. */
export class ServerConnection implements Connection {
  readonly roomId: string;
  readonly sessionId: string;
  readonly isShowcase: boolean;
  readonly link = signal<Link>('live');
  private readonly room: ServerRoom;
  // Silence is counted in ticks and not by the clock, so that a page that was itself frozen does not blame the network.
  private silentTicks = 0;
  private socketSilentTicks = 0;

  constructor(room: ServerRoom) {
    this.room = room;
    this.roomId = room.roomId;
    this.sessionId = room.sessionId;
    this.isShowcase = room.name === SHOWCASE_ROOM;
    Object.assign(room.reconnection, { minUptime: 0, maxDelay: 1000 * RETRY_EVERY_S });
    // The SDK reports each failed attempt as another drop.
    room.onDrop(() => {
      room.reconnection.maxRetries = this.hopelessS / RETRY_EVERY_S;
      this.socketSilentTicks = 0;
      this.become('reconnecting');
    });
    room.onLeave((code) => this.become(endingOf(code)));
    room.onStateChange(() => {
      this.silentTicks = this.socketSilentTicks = 0;
      this.become('live');
    });
  }

  get state(): RoomState {
    return this.room.state;
  }

  onPatch(listener: () => void): void {
    this.room.onStateChange(listener);
  }

  onChat(listener: (line: ChatLine) => void): void {
    this.room.onMessage('chat', listener);
  }

  request(type: string, message?: unknown): Promise<unknown> {
    return this.room.request<unknown, unknown>(type, message);
  }

  ping(onAnswer: (roundTripMs: number) => void): void {
    this.room.ping(onAnswer);
  }

  sendInput(input: Input): void {
    const channel = this.room.input({ type: ControlsInput });
    Object.assign(channel.data, input);
    channel.send();
  }

  tick(): void {
    if (++this.silentTicks > this.hopelessS * TICK_RATE) return this.end('lost');
    if (this.link.peek() === 'live' && this.silentTicks > STALLED_S * TICK_RATE) this.become('stalled');
    if (++this.socketSilentTicks > DEAD_S * TICK_RATE) this.room.connection.close(CloseCode.MAY_TRY_RECONNECT);
  }

  leave(): void {
    this.end('left');
  }

  private get hopelessS(): number {
    const { canPause, phase } = this.state;
    const isBetweenRaces = phase === 'lobby' || phase === 'results';
    return NOTICE_S + (canPause ? LONGEST_PAUSE_S : isBetweenRaces ? LAST_PLAYER_WINDOW_S : RECONNECT_WINDOW_S);
  }

  private end(link: 'left' | 'lost'): void {
    const { room } = this;
    this.become(link);
    room.reconnection.enabled = false;
    if (room.connection.isOpen) void room.leave();
    // The SDK cannot call off a retry that it has planned, so if that one gets through, it gives up the seat.
    room.onReconnect(() => setTimeout(() => void room.leave()));
  }

  private become(link: Link): void {
    if (!isFinal(this.link.peek())) this.link.value = link;
  }
}

function endingOf(closeCode: number): Link {
  if (closeCode === KICKED) return 'kicked';
  return closeCode === CloseCode.SERVER_SHUTDOWN || closeCode === CloseCode.CONSENTED ? 'closed' : 'lost';
}
