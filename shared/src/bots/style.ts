import type { Skill } from './skills.ts';

export const TEMPERAMENTS = ['careful', 'steady', 'bold', 'erratic'] as const;

export type Temperament = (typeof TEMPERAMENTS)[number];

/** How a bot uses the car that everyone has. */
export interface Style {
  /** Its speed through corners and braking zones, as a share of the ideal. */
  readonly pace: number;
  /** The furthest that it presses the throttle. */
  readonly throttle: number;
  /** The time that it leaves to the car in front. */
  readonly headwayS: number;
  /** The space that it leaves to a car alongside. */
  readonly elbowRoomM: number;
  /** How much a slower car in the way bothers it, against the time lost off the line. */
  readonly impatience: number;
  readonly mistakesPerMinute: number;
}

const BY_SKILL: Record<Skill, Pick<Style, 'pace' | 'throttle' | 'mistakesPerMinute'>> = {
  novice: { pace: 0.67, throttle: 0.56, mistakesPerMinute: 1.2 },
  club: { pace: 0.81, throttle: 0.75, mistakesPerMinute: 0.8 },
  pro: { pace: 0.91, throttle: 0.9, mistakesPerMinute: 0.5 },
  expert: { pace: 0.99, throttle: 1, mistakesPerMinute: 0.2 },
};

const BY_TEMPERAMENT: Record<Temperament, Pick<Style, 'headwayS' | 'elbowRoomM' | 'impatience'> & { slips: number }> = {
  careful: { headwayS: 0.3, elbowRoomM: 1.4, impatience: 0.8, slips: 0.6 },
  steady: { headwayS: 0.24, elbowRoomM: 1.2, impatience: 1, slips: 0.8 },
  bold: { headwayS: 0.17, elbowRoomM: 1, impatience: 1.5, slips: 1.1 },
  erratic: { headwayS: 0.21, elbowRoomM: 1.2, impatience: 1.2, slips: 1.6 },
};

/** Skill alone sets the speed, so that no temperament upsets the order of the skills. */
export function styleOf(skill: Skill, temperament: Temperament): Style {
  const { slips, ...manners } = BY_TEMPERAMENT[temperament];
  return { ...BY_SKILL[skill], ...manners, mistakesPerMinute: BY_SKILL[skill].mistakesPerMinute * slips };
}
