import { LESSON_ID } from '../../career/lesson.ts';
import { eliminationMode } from './elimination/elimination-mode.ts';
import { enduranceMode } from './endurance/endurance-mode.ts';
import { lessonMode } from './lesson/lesson-mode.ts';
import type { Mode } from './mode.ts';
import { partyMode } from './party/party-mode.ts';
import { raceMode } from './race/race-mode.ts';

const CHOICES = { race: raceMode, endurance: enduranceMode, party: partyMode, elimination: eliminationMode };

/** By the name that a room's `mode` setting has. Only the career has the lesson. */
export const MODES: Record<string, Mode> = { ...CHOICES, [LESSON_ID]: lessonMode };

export type ModeName = keyof typeof CHOICES;
export const MODE_NAMES = Object.keys(CHOICES) as ModeName[];

export function modeNamed(name: string): Mode {
  return MODES[name];
}
