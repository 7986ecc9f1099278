import type { WeatherSetting } from '../physics/weather.ts';

/** What the pages know of a mode. Its rules are in `game/modes`, which they do not download. */
export interface ModeInfo {
  /** On its button in the lobby. */
  label: string;
  about: string;
  /** What that button sets. Dry without it. */
  weather?: WeatherSetting;
  /** It has a pit lane, and a choice of tyres. */
  hasStops?: boolean;
  hasItems?: boolean;
  /** It ends when one car is left, so it has no set number of laps. */
  isKnockout?: boolean;
}

/** The modes that a room, the command line and the library offer. */
export const MODE_INFO = {
  race: { label: 'Classic', about: 'First to the flag.' },
  endurance: {
    label: 'Endurance',
    about: 'Tyres wear. Drive into the pit lane for new ones.',
    weather: 'changing',
    hasStops: true,
  },
  party: { label: 'Party', about: 'Boxes on the road give boosts, shots and shields.', hasItems: true },
  elimination: {
    label: 'Elimination',
    about: 'The last car drops out, again and again, until one is left.',
    isKnockout: true,
  },
} satisfies Record<string, ModeInfo>;

export type ModeName = keyof typeof MODE_INFO;
export const MODE_NAMES = Object.keys(MODE_INFO) as ModeName[];

/** Empty for the career's lesson, which is not on offer. */
export function modeInfo(name: string): Partial<ModeInfo> {
  return MODE_INFO[name as ModeName] ?? {};
}
