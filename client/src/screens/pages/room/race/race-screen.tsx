import { useSignal } from '@preact/signals';
import type { JSX } from 'preact';
import { useEffect, useLayoutEffect } from 'preact/hooks';
import type { Session } from '../../../../net/session.ts';
import { lazyPage } from '../../../blocks/ui/lazy-page.tsx';
import { lazyPart } from '../../../blocks/ui/lazy-part.tsx';
import { useTitle } from '../../../blocks/ui/page.tsx';
import { AssistOffer } from '../../../features/assists/assist-offer.tsx';
import { Ping } from '../../../features/hud/gauges.tsx';
import { FlightCaption } from '../../../features/race/flight-caption.tsx';
import { RaceHud } from '../../../features/race/race-hud.tsx';
import { ownEntrant, type RaceViewer } from '../../../features/race/race-viewer.ts';
import type { Shortcuts } from '../../../features/stage/shortcuts.ts';
import { StageScreen } from '../../../features/stage/stage-screen.tsx';
import { TrackIntro } from '../../../features/stage/track-intro.tsx';
import { canChat } from '../chat/can-chat.ts';
import { SeatButton, SkipButton } from '../seat/seat.tsx';
import type { Send } from '../seat/send.ts';
import { watchForFinish } from './finish-moment.ts';
import { watchLevel } from './level-rise.ts';
import { RaceMenu } from './race-menu.tsx';

const Results = lazyPage(async () => (await import('./results.tsx')).Results);
const RaceChat = lazyPart(async () => (await import('../chat/race-chat.tsx')).RaceChat);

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
  useEffect(() => void (view.phase === 'race' && Results.prefetch()), [view.phase]);
  useLayoutEffect(() => watchForFinish(session.room, hasJustFinished), [session]);
  useLayoutEffect(() => watchLevel(session.room, levelRise), [session]);
  useEffect(() => void (hasRisen && viewer.celebrate()), [hasRisen]);

  // A driver who has just crossed the line is still steering, and a menu's sliders need the arrows.
  const shortcuts = (): Shortcuts =>
    (view.ownSlot !== undefined && ownEntrant(view)?.eliminatedS === undefined) || hasResults || isMenuOpen.peek()
      ? {}
      : { ArrowLeft: () => viewer.watchNext(-1), ArrowRight: () => viewer.watchNext(1) };

  return (
    <StageScreen
      heading={view.name}
      isDriving={viewer.isAtTheWheel.value}
      isWatching={!view.me}
      shortcuts={shortcuts}
      corner={
        <>
          <Ping pingMs={session.pingMs} />
          {canChat(view) && !hasResults && (
            <RaceChat lines={session.chat} isRacing={viewer.isRacing.value} send={send} />
          )}
        </>
      }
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
          chat={session.chat}
          send={send}
        />
      ) : scene && viewer.flight.isFlying.value ? (
        <FlightCaption scene={scene} readouts={viewer.readouts} />
      ) : scene && view.phase !== 'lobby' ? (
        <RaceHud key={viewer.start.value} {...{ view, scene, viewer }} isMatched={view.settings.skill === 'matched'}>
          {!view.me && !view.cup?.career && <SeatButton view={view} send={send} />}
          <SkipButton view={view} send={send} />
        </RaceHud>
      ) : (
        <TrackIntro scene={view.generating ? undefined : session.scene.value} />
      )}
      {scene && viewer.isRacing.value && <AssistOffer raceTimeS={viewer.readouts.raceTimeS} />}
    </StageScreen>
  );
}
