import type { Input } from '../../../../shared/src/protocol/input.ts';
import type { Refusal } from '../../../../shared/src/protocol/messages.ts';
import type { JoinError, JoinRequest } from '../../net/join-request.ts';

/** What a page sends down a connection's own port. The first is `join`. */
export type PageMessage =
  | { type: 'join'; request: JoinRequest; newRoomId?: string }
  | { type: 'input'; input: Input }
  | { type: 'request'; id: number; name: string; message: unknown }
  | { type: 'ping'; sentMs: number }
  | { type: 'leave' };

/** What comes back. A state is encoded as a server's is, so the page sees the same rounded numbers. */
export type RoomMessage =
  | { type: 'joined'; roomId: string; sessionId: string; state: Uint8Array }
  | { type: 'refused'; kind: JoinError['kind']; message: string }
  | { type: 'patch'; patch: Uint8Array }
  | { type: 'answer'; id: number; result?: unknown; refusal?: Refusal }
  | { type: 'pong'; sentMs: number }
  | { type: 'ended'; link: 'kicked' | 'closed' };

/** One end of a `MessageChannel`. */
export interface Port<Sent, Heard> {
  postMessage(message: Sent): void;
  onmessage: ((event: MessageEvent<Heard>) => void) | null;
  close(): void;
}
