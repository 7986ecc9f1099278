import type { CreateOptions } from '../../../shared/src/protocol/messages.ts';

// Session storage outlives a reload but belongs to one tab, so two tabs of one browser are two players.
// Where storage is blocked, a reload costs the seats, and a room that has no server.

const PAGE_KEY = 'hairpin.page';
const HOLDER_KEY = 'hairpin.holder';
const keyFor = (seatKey: string): string => `hairpin.seat.${seatKey}`;
const roomKey = (roomId: string): string => `hairpin.room.${roomId}`;
const couchKey = (roomId: string): string => `hairpin.couch.${roomId}`;

let page: string | undefined;

export function recallSeatToken(seatKey: string): string | undefined {
  return recall(keyFor(seatKey));
}

export function keepSeatToken(seatKey: string, token: string | undefined): void {
  keep(keyFor(seatKey), token);
}

/** What opens a room of this page again, where there is no server to keep it. The room checks it. */
export function recallRoom(roomId: string): CreateOptions | undefined {
  return recallJson(roomKey(roomId)) as CreateOptions | undefined;
}

export function keepRoom(roomId: string, options: CreateOptions | undefined): void {
  keep(roomKey(roomId), options && JSON.stringify(options));
}

/** What each seat's player drove with in this room, unchecked: null for a free seat, and empty if there were no guests. */
export function recallCouch(roomId: string): unknown[] {
  const stored = recallJson(couchKey(roomId));
  return Array.isArray(stored) ? stored : [];
}

export function keepCouch(roomId: string, bySeat: readonly unknown[]): void {
  keep(couchKey(roomId), bySeat.length > 1 ? JSON.stringify(bySeat) : undefined);
}

/** What tells a room that drivers share this page. Outside a browser there is none. */
export function pageId(): string | undefined {
  if (typeof document === 'undefined') return undefined;
  page ??= recall(PAGE_KEY) ?? crypto.getRandomValues(new Uint32Array(3)).join('-');
  keep(PAGE_KEY, page);
  return page;
}

/** The id of the page that has this tab's memory open, if it has not closed. */
export function recallHolder(): string | undefined {
  return recall(HOLDER_KEY);
}

export function keepHolder(holder: string | undefined): void {
  keep(HOLDER_KEY, holder);
}

/** Forgets every seat, guest and room, and becomes a page of its own. */
export function forgetTab(): void {
  page = undefined;
  for (const key of Object.keys(sessionStorage)) if (key.startsWith('hairpin.')) keep(key, undefined);
}

function recall(key: string): string | undefined {
  try {
    return sessionStorage.getItem(key) ?? undefined;
  } catch {
    return undefined;
  }
}

function recallJson(key: string): unknown {
  try {
    return JSON.parse(recall(key) ?? '');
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
