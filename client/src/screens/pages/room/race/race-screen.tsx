import { useSignal } from '@preact/signals';
import type { JSX } from 'preact';
import { useEffect, useLayoutEffect } from 'preact/hooks';
import type { Session } from '../../../../net/session.ts';
import { useTitle } from '../../../blocks/ui/page.tsx';
import { AssistOffer } from '../../../features/assists/assist-offer.tsx';
import { Ping } from '../../../features/hud/gauges.tsx';
import { FlightCaption } from '../../../features/race/flight-caption.tsx';
import { RaceHud } from '../../../features/race/race-hud.tsx';
import type { RaceViewer } from '../../../features/race/race-viewer.ts';
import type { Shortcuts } from '../../../features/stage/shortcuts.ts';
import { StageScreen } from '../../../features/stage/stage-screen.tsx';
import { TrackIntro } from '../../../features/stage/track-intro.tsx';
import { SeatButton } from '../seat/seat.tsx';
import type { Send } from '../seat/send.ts';
import { watchForFinish } from './finish-moment.ts';
import { watchLevel } from './level-rise.ts';
import { RaceMenu } from './race-menu.tsx';
import { Results } from './results.tsx';

interface RaceScreenProps {
  session: Session;
  viewer: RaceViewer;
  send: Send;
}

/** Everything over the stage, from the grid to the results. */
export function RaceScreen({ session, viewer, send }: RaceScreenProps): JSX.Element {
  const view = session.room.value;
  const scene = viewer.painted.value;
  const { isMenuOpen } = viewer;
  const hasJustFinished = useSignal(false);
  const levelRise = useSignal(0);
  const hasResults = view.phase === 'results' && !(scene && hasJustFinished.value);
  const hasRisen = hasResults && levelRise.value > 0;
  useTitle(view.name);
  useLayoutEffect(() => watchForFinish(session.room, hasJustFinished), [session]);
  useLayoutEffect(() => watchLevel(session.room, levelRise), [session]);
  useEffect(() => void (hasRisen && viewer.celebrate()), [hasRisen]);

  // A driver who has just crossed the line is still steering, and a menu's sliders need the arrows.
  const shortcuts = (): Shortcuts =>
    view.ownSlot !== undefined || isMenuOpen.peek()
      ? {}
      : { ArrowLeft: () => viewer.watchNext(-1), ArrowRight: () => viewer.watchNext(1) };

  return (
    <StageScreen
      heading={view.name}
      isDriving={viewer.isAtTheWheel.value}
      isWatching={!view.me}
      shortcuts={shortcuts}
      corner={<Ping pingMs={session.pingMs} />}
      isMenuOpen={isMenuOpen}
      menu={
        <RaceMenu view={view} send={send} isRacing={viewer.isRacing.value} onClose={() => (isMenuOpen.value = false)} />
      }
    >
      {hasResults ? (
        <Results
          view={view}
          trackName={session.scene.value?.track.data.name ?? ''}
          levelRise={levelRise.value}
          send={send}
        />
      ) : scene && viewer.flight.isFlying.value ? (
        <FlightCaption scene={scene} />
      ) : scene && view.phase !== 'lobby' ? (
        <RaceHud key={viewer.start.value} {...{ view, scene, viewer }} isMatched={view.settings.skill === 'matched'}>
          {!view.me && <SeatButton view={view} send={send} />}
        </RaceHud>
      ) : (
        <TrackIntro scene={view.generating ? undefined : session.scene.value} />
      )}
      {viewer.isRacing.value && <AssistOffer raceTimeS={viewer.readouts.raceTimeS} />}
    </StageScreen>
  );
}
