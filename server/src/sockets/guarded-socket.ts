import { CloseCode } from '@colyseus/core';
import { WebSocket } from 'ws';
import { isKnownFrame } from './frames.ts';

/** Beyond what the system itself buffers. */
export const MAX_UNREAD_BYTES = 512 * 1024;
/** Far above a driver's 60, as everything sent during a stall arrives at once. */
const MAX_FRAMES_PER_SECOND = 1200;

export type DropReason = 'not_reading' | 'bad_frame' | 'too_fast';

const EXPLANATIONS = {
  bad_frame: 'That is not a message of this game.',
  too_fast: `At most ${MAX_FRAMES_PER_SECOND} messages a second.`,
};

/** A client's socket, which ends itself, with a `dropped` event, before it can harm its room. */
export class GuardedSocket extends WebSocket {
  #frames = 0;
  #countedFromMs = performance.now();

  override send(data: Uint8Array, options?: unknown, done?: (error?: Error) => void): void {
    if (this.bufferedAmount > MAX_UNREAD_BYTES) this.#drop('not_reading');
    super.send(data, options as object, done);
  }

  override emit(event: string | symbol, first?: unknown, second?: unknown): boolean {
    if (event !== 'message' && event !== 'ping' && event !== 'pong') return super.emit(event, first, second);
    if (this.readyState !== WebSocket.OPEN) return false;
    if (this.#isTooFast()) return this.#drop('too_fast');
    try {
      if (event === 'message' && !isKnownFrame(first as Buffer)) return this.#drop('bad_frame');
      return super.emit(event, first, second);
    } catch (error) {
      // Colyseus reads frames unguarded. Rooms catch what their own handlers throw.
      return this.#drop('bad_frame', error);
    }
  }

  #isTooFast(): boolean {
    if (++this.#frames <= MAX_FRAMES_PER_SECOND) return false;
    const tookMs = performance.now() - this.#countedFromMs;
    this.#frames = 0;
    this.#countedFromMs += tookMs;
    return tookMs < 1000;
  }

  #drop(reason: DropReason, cause?: unknown): false {
    if (this.readyState === WebSocket.OPEN) super.emit('dropped', reason, cause);
    if (reason === 'not_reading' || this.readyState !== WebSocket.OPEN) this.terminate();
    else this.close(CloseCode.WITH_ERROR, EXPLANATIONS[reason]);
    return false;
  }
}
