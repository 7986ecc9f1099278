/** A race or lap time, as 1:23.456. */
export function formatTime(seconds: number, decimals = 3): string {
  // Rounding first keeps 59.9996 s from showing as 0:60.000.
  const scale = 10 ** decimals;
  const units = Math.round(Math.max(0, seconds) * scale);
  const minutes = Math.floor(units / (60 * scale));
  const rest = ((units % (60 * scale)) / scale).toFixed(decimals);
  return `${minutes}:${rest.padStart(decimals > 0 ? decimals + 3 : 2, '0')}`;
}

/** A difference of times, always signed: +0.123, −1.500, +1:02.000. */
export function formatGap(seconds: number, decimals = 3): string {
  const size = Math.round(Math.abs(seconds) * 10 ** decimals) / 10 ** decimals;
  return (seconds < 0 && size > 0 ? '−' : '+') + (size < 60 ? size.toFixed(decimals) : formatTime(size, decimals));
}

export function formatLength(metres: number): string {
  return `${(metres / 1000).toFixed(2)} km`;
}

/** A length that may be short. */
export function formatDistance(metres: number): string {
  return metres < 1000 ? `${Math.round(metres)} m` : formatLength(metres);
}

export function wholeKmh(speedMs: number): number {
  return Math.round(speedMs * 3.6);
}

const ORDINAL_RULES = new Intl.PluralRules('en-GB', { type: 'ordinal' });
const ORDINAL_ENDINGS: Partial<Record<Intl.LDMLPluralRule, string>> = { one: 'st', two: 'nd', few: 'rd' };

export function ordinal(position: number): string {
  return `${position}${ORDINAL_ENDINGS[ORDINAL_RULES.select(position)] ?? 'th'}`;
}

export function plural(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}

/** A moment in the reader's own calendar. A bare day, such as 2027-01-31, stays that day wherever they are. */
export function formatDate(iso: string): string {
  return new Date(iso).toLocaleDateString(undefined, {
    dateStyle: 'medium',
    timeZone: iso.includes('T') ? undefined : 'UTC',
  });
}
