import type { ComponentType } from 'preact';
import { Moment, type MomentProps } from '../hud/moments.tsx';
import { EnduranceHud } from '../pits/endurance-hud.tsx';

/** What each mode shows a driver in the middle of the screen, by the name that a room's `mode` setting has. */
export const MODE_HUDS: Partial<Record<string, ComponentType<MomentProps>>> = { race: Moment, endurance: EnduranceHud };
