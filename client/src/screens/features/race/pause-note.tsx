import type { JSX } from 'preact';
import type { RaceView } from '../../../net/room-view.ts';
import { Banner } from '../hud/moments.tsx';

/** Says that the race is paused, and then counts it back in. */
export function PauseNote({ view }: { view: Pick<RaceView, 'isPaused' | 'resumeInS'> }): JSX.Element | null {
  if (view.isPaused) return <Banner kind="lap" title="Paused" detail="The race is waiting for you" />;
  return view.resumeInS ? <Banner kind="lap" title={String(view.resumeInS)} detail="Get ready" /> : null;
}
