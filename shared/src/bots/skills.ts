/** Slowest first. */
export const SKILLS = ['novice', 'club', 'pro', 'expert'] as const;

export type Skill = (typeof SKILLS)[number];

/** What a room's bots can be: `matched` to each player's pace, all of one skill, or `mixed` from the four. */
export const SKILL_SETTINGS = ['matched', ...SKILLS, 'mixed'] as const;

export type SkillSetting = (typeof SKILL_SETTINGS)[number];

/** A pace is a lap time over the ideal lap's, so a lower one is quicker. */
export const SKILL_PACES: Record<Skill, number> = { novice: 1.49, club: 1.2, pro: 1.08, expert: 1.016 };

export const QUICKEST_PACE = SKILL_PACES.expert;
/** Leaves room for a field behind a small child, who takes about 2.5 times the ideal lap. */
export const SLOWEST_PACE = 2.8;

export function nearestSkill(pace: number): Skill {
  const distance = (skill: Skill): number => Math.abs(SKILL_PACES[skill] - pace);
  return SKILLS.reduce((nearest, skill) => (distance(skill) < distance(nearest) ? skill : nearest));
}
