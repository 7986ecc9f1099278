import type { ReadonlySignal } from '@preact/signals';
import type { Controls } from '../../../shared/src/physics/controls.ts';
import type { ChatLine } from '../../../shared/src/protocol/chat.ts';
import type { RoomState } from '../../../shared/src/protocol/state.ts';

/**
 * `stalled`: nothing has arrived for a moment. `reconnecting`: the socket is gone, and the seat is kept. The rest are
 * final: the viewer `left` or was `kicked`, the host `closed` the room, or the connection is `lost` for good.
 */
export type Link = 'live' | 'stalled' | 'reconnecting' | 'left' | 'kicked' | 'closed' | 'lost';

export function isFinal(link: Link): boolean {
  return link !== 'live' && link !== 'stalled' && link !== 'reconnecting';
}

export type Input = Controls & { tick: number };

/** The world that is predicted, as its reconciler works it. */
export interface Predicted {
  /** Takes on the room's latest state. */
  adopt: () => void;
  step: (input: Input, isReplay: boolean) => void;
  /** The numbers that are drawn. The record may be reused. */
  pose: () => Record<string, number>;
}

/** Sends inputs, and on each patch replays those that the room has yet to use. */
export interface Reconciler {
  /** Moves its clock, and gives the number of inputs that are now due. */
  tick(nowMs: number): number;
  send(controls: Readonly<Controls>, tick: number): void;
  /** Between the last two steps, by the clock. */
  pose(): Record<string, number>;
  /** Starts again from the room's latest state. */
  reset(): void;
  dispose(): void;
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
  reconcile(predicted: Predicted): Reconciler;
  /** Called sixty times a second until the link has ended. */
  tick?(): void;
  leave(): void;
}
