export const STYLE_NAMES = ['grand-prix', 'street', 'kart', 'rally', 'speedway'] as const;
export type StyleName = (typeof STYLE_NAMES)[number];
export const DEFAULT_STYLE = 'grand-prix';

export const LAP_LENGTHS = ['short', 'medium', 'long'] as const;
export type LapLength = (typeof LAP_LENGTHS)[number];

/** What the road itself is made of. */
export const PAVINGS = ['asphalt', 'gravel', 'snow'] as const;
export type Paving = (typeof PAVINGS)[number];

export const CORNER_KINDS = ['hairpin', 'chicane', 'slow', 'sweeper'] as const;
export type CornerKind = (typeof CORNER_KINDS)[number];
