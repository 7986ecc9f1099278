// Session storage outlives a reload but belongs to one tab, as the seats do. Where it is blocked, guests join again.

const keyFor = (roomId: string): string => `hairpin.party.${roomId}`;

/** What each seat's player drove with in this room, unchecked: null for a free seat, and empty if there were no guests. */
export function recallParty(roomId: string): unknown[] {
  try {
    const stored: unknown = JSON.parse(sessionStorage.getItem(keyFor(roomId)) ?? '');
    return Array.isArray(stored) ? stored : [];
  } catch {
    return [];
  }
}

export function keepParty(roomId: string, bySeat: readonly unknown[]): void {
  try {
    if (bySeat.length > 1) sessionStorage.setItem(keyFor(roomId), JSON.stringify(bySeat));
    else sessionStorage.removeItem(keyFor(roomId));
  } catch {
    return;
  }
}
