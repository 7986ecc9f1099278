import type { SkillSetting } from '../../../../../../shared/src/bots/skills.ts';
import type { GridOrder } from '../../../../../../shared/src/race/grid.ts';

export const SKILL_NOTES: Record<SkillSetting, string> = {
  matched: 'Bots at each driver’s own pace, for a close race.',
  novice: 'Every bot is slow and careful.',
  club: 'Every bot is a steady driver.',
  pro: 'Every bot is fast.',
  expert: 'Every bot is on the limit.',
  mixed: 'Bots of all four skills, from novice to expert.',
};

export const GRID_NOTES: Record<GridOrder, string> = {
  mixed: 'Places on the grid are drawn.',
  reverse: 'The quickest start last.',
  points: 'The leader on points starts last.',
  qualifying: 'One flying lap, all at once, sets the grid.',
};
