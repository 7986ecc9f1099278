import type { FunctionComponent } from 'preact';
import { lazyPart } from '../../blocks/ui/lazy-part.tsx';
import { Moment, type ModeHudProps } from '../hud/moments.tsx';

const lazyHud = (load: () => Promise<FunctionComponent<ModeHudProps>>): FunctionComponent<ModeHudProps> =>
  lazyPart(load, Moment);

/** The modes that show more than a plain race does. */
const MODE_HUDS: Partial<Record<string, FunctionComponent<ModeHudProps>>> = {
  endurance: lazyHud(async () => (await import('../pits/endurance-hud.tsx')).EnduranceHud),
  party: lazyHud(async () => (await import('../modes/party-hud.tsx')).PartyHud),
  elimination: lazyHud(async () => (await import('../modes/elimination-hud.tsx')).EliminationHud),
  lesson: lazyHud(async () => (await import('../modes/lesson-hud.tsx')).LessonHud),
};

/** What a mode shows in the middle of the screen. */
export function hudOf(mode: string): FunctionComponent<ModeHudProps> {
  return MODE_HUDS[mode] ?? Moment;
}
