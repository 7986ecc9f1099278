// Session storage outlives a reload but belongs to one tab, so two tabs of one browser are two players.
// Where storage is blocked, a reload costs the seat and nothing else.

const keyFor = (roomId: string): string => `hairpin.seat.${roomId}`;

export function recallSeatToken(roomId: string): string | undefined {
  try {
    return sessionStorage.getItem(keyFor(roomId)) ?? undefined;
  } catch {
    return undefined;
  }
}

export function keepSeatToken(roomId: string, token: string | undefined): void {
  try {
    if (token) sessionStorage.setItem(keyFor(roomId), token);
    else sessionStorage.removeItem(keyFor(roomId));
  } catch {
    return;
  }
}
