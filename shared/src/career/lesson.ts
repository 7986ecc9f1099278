import type { BotProfile } from '../bots/roster.ts';
import { DEFAULT_THEME, type TrackData } from '../track/track-data.ts';

export const LESSON_ID = 'lesson';
export const COACH: BotProfile = { name: 'Coach', skill: 'pro', temperament: 'careful', pace: 1.12 };

/** Where on the lap each part of the lesson begins. */
export const LESSON_M = { steering: 25, braking: 235, slipstream: 425, finish: 880 };

const HALF_WIDTH_M = 8;
// prettier-ignore
const POINTS = [
  [0, 0], [40, 0], [75, -6], [105, -30], [140, -42], [175, -28], [200, 0], [228, 20], [265, 26], [300, 26], [330, 26],
  [348, 31], [356, 46], [348, 61], [328, 68], [290, 72], [200, 81], [100, 91], [0, 101], [-70, 107], [-120, 96],
  [-146, 55], [-125, 13], [-85, 0], [-40, 0],
];

/** Gentle bends, one hairpin and a long straight: a place for each thing to learn. */
export const LESSON_TRACK: TrackData = {
  version: 1,
  name: 'Driving School',
  theme: DEFAULT_THEME,
  spline: 'centripetal',
  points: POINTS.map(([x, y]) => [x, y, HALF_WIDTH_M, HALF_WIDTH_M]),
};
