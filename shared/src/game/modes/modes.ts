import { enduranceMode } from './endurance/endurance-mode.ts';
import type { Mode } from './mode.ts';
import { raceMode } from './race/race-mode.ts';

/** By the name that a room's `mode` setting has. */
export const MODES = { race: raceMode, endurance: enduranceMode } satisfies Record<string, Mode>;

export type ModeName = keyof typeof MODES;

export const MODE_NAMES = Object.keys(MODES) as ModeName[];

export function modeNamed(name: string): Mode {
  return MODES[name as ModeName];
}
