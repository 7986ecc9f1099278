import type { ReadonlySignal } from '@preact/signals';
import type { ChatLine } from '../../../shared/src/protocol/chat.ts';
import type { Input } from '../../../shared/src/protocol/input.ts';
import type { RoomState } from '../../../shared/src/protocol/state.ts';

/**
 * `stalled`: nothing has arrived for a moment. `reconnecting`: the socket is gone, and the seat is kept. The rest are
 * final: the viewer `left` or was `kicked`, the host `closed` the room, or the connection is `lost` for good.
 */
export type Link = 'live' | 'stalled' | 'reconnecting' | 'left' | 'kicked' | 'closed' | 'lost';

export function isFinal(link: Link): boolean {
  return link !== 'live' && link !== 'stalled' && link !== 'reconnecting';
}

/** The way to one room, whether that is on a server or in a worker. It has had its first state. */
export interface Connection {
  readonly roomId: string;
  readonly sessionId: string;
  readonly isShowcase: boolean;
  readonly state: RoomState;
  readonly link: ReadonlySignal<Link>;
  onPatch(listener: () => void): void;
  onChat(listener: (line: ChatLine) => void): void;
  /** Rejects with the room's `Refusal` as `reason`, if it gave one. */
  request(type: string, message?: unknown): Promise<unknown>;
  /** One at a time. There may be no answer. */
  ping(onAnswer: (roundTripMs: number) => void): void;
  sendInput(input: Input): void;
  /** Called sixty times a second until the link has ended. */
  tick?(): void;
  leave(): void;
}
