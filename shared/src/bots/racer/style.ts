import { between, type Random } from '../../geometry/random.ts';
import { lerp } from '../../geometry/scalar.ts';
import type { Temperament } from '../roster.ts';
import type { Skill } from '../skills.ts';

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
  novice: { pace: 0.63, throttle: 0.58, mistakesPerMinute: 1.2 },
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

/** A bot's form on the day closes or widens its gap to the ideal by up to this share. */
const FORM = 0.07;
/** At its keenest to pass, a bot's headway and impatience are multiplied by these. */
const KEENEST = { headway: 0.25, impatience: 3 };

/** Temperament has no say in speed, and form too little to upset the order of the skills. */
export function styleOf(skill: Skill, temperament: Temperament, random: Random): Style {
  const { pace, throttle, mistakesPerMinute } = BY_SKILL[skill];
  const { headwayS, elbowRoomM, impatience, slips } = BY_TEMPERAMENT[temperament];
  const onTheDay = (share: number): number => lerp(share, 1, between(random, -FORM, FORM));
  return {
    pace: onTheDay(pace),
    throttle: onTheDay(throttle),
    headwayS,
    elbowRoomM,
    impatience,
    mistakesPerMinute: mistakesPerMinute * slips,
  };
}

/** A style sharpened by an urge to pass, from 0 to 1: closer in the slipstream, and readier to leave the line. */
export function pressing(style: Style, urge: number): Style {
  if (urge === 0) return style;
  const headwayS = style.headwayS * lerp(1, KEENEST.headway, urge);
  return { ...style, headwayS, impatience: style.impatience * lerp(1, KEENEST.impatience, urge) };
}
