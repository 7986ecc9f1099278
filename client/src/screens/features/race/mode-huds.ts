import type { FunctionComponent } from 'preact';
import { lazyPart } from '../../blocks/ui/lazy-part.tsx';
import { Moment, type ModeHudProps } from '../hud/moments.tsx';

const lazyHud = (load: () => Promise<FunctionComponent<ModeHudProps>>): FunctionComponent<ModeHudProps> =>
  lazyPart(load, Moment);

/** What each mode shows in the middle of the screen, by the name that a room's `mode` setting has. */
export const MODE_HUDS: Partial<Record<string, FunctionComponent<ModeHudProps>>> = {
  race: Moment,
  endurance: lazyHud(async () => (await import('../pits/endurance-hud.tsx')).EnduranceHud),
  party: lazyHud(async () => (await import('../modes/party-hud.tsx')).PartyHud),
  elimination: lazyHud(async () => (await import('../modes/elimination-hud.tsx')).EliminationHud),
  lesson: lazyHud(async () => (await import('../modes/lesson-hud.tsx')).LessonHud),
};
