import { useSignal } from '@preact/signals';
import type { JSX } from 'preact';
import { useEffect, useLayoutEffect } from 'preact/hooks';
import type { Session } from '../../../../net/session.ts';
import { useTitle } from '../../../blocks/ui/page.tsx';
import { AssistOffer } from '../../../features/assists/assist-offer.tsx';
import { Ping } from '../../../features/hud/gauges.tsx';
import type { Cockpit } from '../../../features/race/cockpit.ts';
import { FlightCaption } from '../../../features/race/flight-caption.tsx';
import { RaceHud } from '../../../features/race/race-hud.tsx';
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
  cockpit: Cockpit;
  send: Send;
}

/** Everything over the stage, from the grid to the results. */
export function RaceScreen({ session, cockpit, send }: RaceScreenProps): JSX.Element {
  const view = session.room.value;
  const scene = cockpit.painted.value;
  const { isMenuOpen } = cockpit;
  const hasJustFinished = useSignal(false);
  const levelRise = useSignal(0);
  const hasResults = view.phase === 'results' && !(scene && hasJustFinished.value);
  const hasRisen = hasResults && levelRise.value > 0;
  useTitle(view.name);
  useLayoutEffect(() => watchForFinish(session.room, hasJustFinished), [session]);
  useLayoutEffect(() => watchLevel(session.room, levelRise), [session]);
  useEffect(() => void (hasRisen && cockpit.celebrate()), [hasRisen]);

  // A driver who has just crossed the line is still steering, and a menu's sliders need the arrows.
  const shortcuts = (): Shortcuts =>
    view.ownSlot !== undefined || isMenuOpen.peek()
      ? {}
      : { ArrowLeft: () => cockpit.watchNext(-1), ArrowRight: () => cockpit.watchNext(1) };

  return (
    <StageScreen
      heading={view.name}
      isDriving={cockpit.isAtTheWheel.value}
      isWatching={!view.me}
      shortcuts={shortcuts}
      corner={<Ping pingMs={session.pingMs} />}
      isMenuOpen={isMenuOpen}
      menu={<RaceMenu view={view} isRacing={cockpit.isRacing.value} onClose={() => (isMenuOpen.value = false)} />}
    >
      {hasResults ? (
        <Results
          view={view}
          trackName={session.scene.value?.track.data.name ?? ''}
          levelRise={levelRise.value}
          send={send}
        />
      ) : scene && cockpit.flight.isFlying.value ? (
        <FlightCaption scene={scene} />
      ) : scene && view.phase !== 'lobby' ? (
        <RaceHud key={cockpit.heat.value} {...{ view, scene, cockpit }} isMatched={view.settings.skill === 'matched'}>
          {!view.me && <SeatButton view={view} send={send} />}
        </RaceHud>
      ) : (
        <TrackIntro scene={view.generating ? undefined : session.scene.value} />
      )}
      {cockpit.isRacing.value && <AssistOffer raceTimeS={cockpit.readouts.raceTimeS} />}
    </StageScreen>
  );
}
