import { signal, type ReadonlySignal } from '@preact/signals';
import type { ChatLine } from '../../../../../../shared/src/protocol/chat.ts';

/** Session ids and names, so that coming back into the room does not undo it. It lasts until the page closes. */
const muted = signal<readonly ChatLine[]>([]);

const isSame = (a: ChatLine, b: ChatLine): boolean => a.sessionId === b.sessionId || a.name === b.name;

export const mutedSpeakers: ReadonlySignal<readonly ChatLine[]> = muted;

export function mute(line: ChatLine): void {
  muted.value = [...muted.peek(), line];
}

export function unmute(line: ChatLine): void {
  muted.value = muted.peek().filter((each) => each !== line);
}

export function unlessMuted<Line extends ChatLine>(lines: readonly Line[]): Line[] {
  return lines.filter((line) => !muted.value.some((each) => isSame(each, line)));
}
