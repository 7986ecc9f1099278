/**
 * Whose lap to race. `ghost` is `best` (one's own, or the record until there is one), `record`, `none` or a player's
 * id, whose lap may be from an earlier version of the `physics`.
 */
export interface GhostChoice {
  ghost: string;
  physics?: number;
}

export function trialAddress(trackId: string, { ghost, physics }: GhostChoice = { ghost: 'best' }): string {
  const query = ghost === 'best' ? '' : `?ghost=${ghost}${physics ? `&physics=${physics}` : ''}`;
  return `/trial/${encodeURIComponent(trackId)}${query}`;
}

export function ghostChoiceIn({ ghost = '', physics = '' }: Partial<Record<string, string>>): GhostChoice {
  if (!/^\w{1,64}$/.test(ghost)) return { ghost: 'best' };
  return /^[1-9]\d{0,5}$/.test(physics) ? { ghost, physics: Number(physics) } : { ghost };
}
