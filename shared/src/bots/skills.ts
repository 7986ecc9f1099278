/** Slowest first. */
export const SKILLS = ['novice', 'club', 'pro', 'expert'] as const;

export type Skill = (typeof SKILLS)[number];

/** What a room's bots can be: `matched` to each player's pace, all of one skill, or `mixed` from the four. */
export const SKILL_SETTINGS = ['matched', ...SKILLS, 'mixed'] as const;

export type SkillSetting = (typeof SKILL_SETTINGS)[number];
