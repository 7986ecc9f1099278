// Session storage outlives a reload but belongs to one tab, so two tabs of one browser are two players.
// Where storage is blocked, a reload costs the seat and nothing else.

const keyFor = (seatKey: string): string => `hairpin.seat.${seatKey}`;

export function recallSeatToken(seatKey: string): string | undefined {
  try {
    return sessionStorage.getItem(keyFor(seatKey)) ?? undefined;
  } catch {
    return undefined;
  }
}

export function keepSeatToken(seatKey: string, token: string | undefined): void {
  try {
    if (token) sessionStorage.setItem(keyFor(seatKey), token);
    else sessionStorage.removeItem(keyFor(seatKey));
  } catch {
    return;
  }
}
