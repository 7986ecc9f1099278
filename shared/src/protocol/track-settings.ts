// What a room asks of its new tracks.
import { STYLE_NAMES } from '../styles/builtin-styles.ts';
import { LAP_LENGTHS } from '../styles/style.ts';

export const VARIED = 'varied';

/** The radial method is a style to a player, though its tracks have the default's cross-section. */
export const STYLE_SETTINGS = [VARIED, ...STYLE_NAMES, 'radial'] as const;
export type StyleSetting = (typeof STYLE_SETTINGS)[number];

export const LENGTH_SETTINGS = [VARIED, ...LAP_LENGTHS] as const;
export type LengthSetting = (typeof LENGTH_SETTINGS)[number];

export const BRIDGE_SETTINGS = ['sometimes', 'always', 'never'] as const;
export type BridgeSetting = (typeof BRIDGE_SETTINGS)[number];

/** What the pages ask for unless they are told otherwise. A program that says nothing gets a 2 km Grand Prix circuit. */
export const VARIED_TRACKS = { style: VARIED, length: VARIED } as const;
