import type { RoomSettings } from '../../../../../../shared/src/protocol/messages.ts';
import {
  MODE_INFO,
  MODE_NAMES,
  modeInfo,
  type ModeInfo,
  type ModeName,
} from '../../../../../../shared/src/protocol/modes.ts';

interface Preset {
  label: string;
  settings: Partial<RoomSettings>;
}

const CUP = 'cup';

/** Modes with pit stops take the longest, so they come last, beside the cup. */
const SHORTEST_FIRST = MODE_NAMES.toSorted((a, b) => Number(!modeInfo(b).hasStops) - Number(!modeInfo(a).hasStops));

/** A click on one sets up a whole race. All but the cup go by the name of their mode. */
export const PRESETS: Record<string, Preset> = {
  ...Object.fromEntries(SHORTEST_FIRST.map((mode) => [mode, presetFor(mode)])),
  [CUP]: { label: 'Cup', settings: { cup: 4, cupMixed: true, weather: 'dry', autoLaps: true } },
};

function presetFor(mode: ModeName): Preset {
  const { label, weather = 'dry' }: ModeInfo = MODE_INFO[mode];
  return { label, settings: { cup: 0, weather, autoLaps: true, mode } };
}

export function presetOf({ cup, mode }: RoomSettings): string {
  return cup > 0 ? CUP : mode;
}
