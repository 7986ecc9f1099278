import { LESSON_ID } from '../../career/lesson.ts';
import type { ModeName } from '../../protocol/modes.ts';
import { eliminationMode } from './elimination/elimination-mode.ts';
import { enduranceMode } from './endurance/endurance-mode.ts';
import { lessonMode } from './lesson/lesson-mode.ts';
import type { Mode } from './mode.ts';
import { partyMode } from './party/party-mode.ts';
import { raceMode } from './race/race-mode.ts';

/** The rules of each mode in `MODE_INFO`, and of the career's lesson. */
export const MODES: Record<ModeName | typeof LESSON_ID, Mode> = {
  race: raceMode,
  endurance: enduranceMode,
  party: partyMode,
  elimination: eliminationMode,
  [LESSON_ID]: lessonMode,
};

export function modeNamed(name: string): Mode {
  return MODES[name as ModeName];
}
