// The addresses that one page links to another by. The routes are in app.tsx.

/** `name` picks among the names that the track was saved under. */
export function trackAddress(trackId: string, name?: string): string {
  return `/track/${encodeURIComponent(trackId)}${nameQuery(name)}`;
}

export function studioAddress(trackId: string, name?: string): string {
  return `/studio?track=${encodeURIComponent(trackId)}${nameQuery(name, '&')}`;
}

export function nameQuery(name?: string, separator = '?'): string {
  return name ? separator + new URLSearchParams({ name }).toString() : '';
}

export function careerAddress(cupId: string): string {
  return `/career/${cupId}`;
}

export function exploreAddress(trackId: string): string {
  return `/explore/${encodeURIComponent(trackId)}`;
}

/** A new room of one's own, to race bots in or to watch them. */
export function raceAddress(trackId: string, mode: 'race' | 'watch' = 'race', car?: string): string {
  return `/new?track=${encodeURIComponent(trackId)}&mode=${mode}${carQuery(car)}`;
}

/** Without a car, a room takes the one that its track's style is for. */
export function carQuery(car?: string, separator = '&'): string {
  return car ? `${separator}car=${encodeURIComponent(car)}` : '';
}

/**
 * Whose lap to race. `ghost` is `best` (one's own, or the record until there is one), `record`, `none` or a player's
 * id, whose lap may be from an earlier version of the `physics`.
 */
export interface GhostChoice {
  ghost: string;
  physics?: number;
}

export function trialAddress(
  trackId: string,
  car?: string,
  { ghost, physics }: GhostChoice = { ghost: 'best' },
): string {
  const query = ghost === 'best' ? '' : `?ghost=${ghost}${physics ? `&physics=${physics}` : ''}`;
  return `/trial/${encodeURIComponent(trackId)}${query}${carQuery(car, query ? '&' : '?')}`;
}

export function ghostChoiceIn({ ghost = '', physics = '' }: Partial<Record<string, string>>): GhostChoice {
  if (!/^\w{1,64}$/.test(ghost)) return { ghost: 'best' };
  return /^[1-9]\d{0,5}$/.test(physics) ? { ghost, physics: Number(physics) } : { ghost };
}
