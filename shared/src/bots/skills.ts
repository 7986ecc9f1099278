/** Slowest first. */
export const SKILLS = ['novice', 'club', 'pro', 'expert'] as const;

export type Skill = (typeof SKILLS)[number];
