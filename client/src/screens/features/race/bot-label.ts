import type { Skill } from '../../../../../shared/src/bots/skills.ts';

/** A matched bot's skill is only the name nearest its pace, and would read as a verdict on the player. */
export function botLabel(skill: Skill, isMatched: boolean | undefined): string {
  return isMatched ? 'Bot' : `${skill} bot`;
}
