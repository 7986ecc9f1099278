import type { CreateOptions } from '../../../shared/src/protocol/messages.ts';

// Session storage outlives a reload but belongs to one tab, so two tabs of one browser are two players.
// Where storage is blocked, a reload costs the seat and nothing else.

const PAGE_KEY = 'hairpin.page';
const keyFor = (seatKey: string): string => `hairpin.seat.${seatKey}`;

let page: string | undefined;

export function recallSeatToken(seatKey: string): string | undefined {
  return recall(keyFor(seatKey));
}

export function keepSeatToken(seatKey: string, token: string | undefined): void {
  keep(keyFor(seatKey), token);
}

/** What opens a room of this page again, where there is no server to keep it. The room checks it. */
export function recallRoom(roomId: string): CreateOptions | undefined {
  const kept = recall(`hairpin.room.${roomId}`);
  return kept === undefined ? undefined : (JSON.parse(kept) as CreateOptions);
}

export function keepRoom(roomId: string, options: CreateOptions | undefined): void {
  keep(`hairpin.room.${roomId}`, options && JSON.stringify(options));
}

/** What tells a room that drivers share this page. Outside a browser there is none. */
export function pageId(): string | undefined {
  if (typeof document === 'undefined') return undefined;
  page ??= recall(PAGE_KEY) ?? crypto.getRandomValues(new Uint32Array(3)).join('-');
  keep(PAGE_KEY, page);
  return page;
}

function recall(key: string): string | undefined {
  try {
    return sessionStorage.getItem(key) ?? undefined;
  } catch {
    return undefined;
  }
}

function keep(key: string, value: string | undefined): void {
  try {
    if (value) sessionStorage.setItem(key, value);
    else sessionStorage.removeItem(key);
  } catch {
    return;
  }
}
