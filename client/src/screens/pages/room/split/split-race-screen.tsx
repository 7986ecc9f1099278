import { useSignal } from '@preact/signals';
import type { JSX } from 'preact';
import { useLayoutEffect } from 'preact/hooks';
import { startNumber } from '../../../../frame/start-number.ts';
import type { RoomView } from '../../../../net/room-view.ts';
import { LinkButton } from '../../../blocks/ui/button.tsx';
import { Toggle } from '../../../blocks/ui/fields.tsx';
import { useTitle } from '../../../blocks/ui/page.tsx';
import { Ping } from '../../../features/hud/gauges.tsx';
import { muted } from '../../../features/player/preferences.ts';
import { FlightCaption } from '../../../features/race/flight-caption.tsx';
import type { Couch } from '../../../features/split/couch.ts';
import { PlayerCards } from '../../../features/split/player-cards.tsx';
import { SplitHud } from '../../../features/split/split-hud.tsx';
import type { SplitViewer } from '../../../features/split/split-viewer.ts';
import { StageMenu } from '../../../features/stage/stage-menu.tsx';
import { StageScreen } from '../../../features/stage/stage-screen.tsx';
import { TrackIntro } from '../../../features/stage/track-intro.tsx';
import { canChat } from '../chat/can-chat.ts';
import { Phrases } from '../chat/phrases.tsx';
import { watchForFinish } from '../race/finish-moment.ts';
import { Results } from '../race/results.tsx';
import { SkipButton } from '../seat/seat.tsx';
import type { Send } from '../seat/send.ts';

interface SplitRaceScreenProps {
  couch: Couch;
  viewer: SplitViewer;
  view: RoomView;
  send: Send;
}

/** Everything over a split stage, from the grid to the results. */
export function SplitRaceScreen({ couch, viewer, view, send }: SplitRaceScreenProps): JSX.Element {
  const { session } = couch.owner;
  const { isMenuOpen } = viewer;
  const players = couch.players.value;
  const scene = viewer.painted.value;
  const hasJustFinished = useSignal(false);
  useTitle(view.name);
  useLayoutEffect(() => {
    const watchers = players.map((player) => watchForFinish(player.session.room, hasJustFinished));
    return () => {
      for (const stop of watchers) stop();
      hasJustFinished.value = false;
    };
  }, [players]);

  return (
    <StageScreen
      heading={view.name}
      isDriving={viewer.isRacing.value && !isMenuOpen.value}
      corner={
        <>
          {!viewer.isRacing.value && <SkipButton view={view} send={send} />}
          <Ping pingMs={session.pingMs} />
        </>
      }
      isMenuOpen={isMenuOpen}
      menu={<SplitMenu couch={couch} view={view} send={send} onClose={() => (isMenuOpen.value = false)} />}
    >
      {view.phase === 'results' && !(scene && hasJustFinished.value) ? (
        <Results
          view={view}
          trackName={session.scene.value?.track.data.name ?? ''}
          levelRise={0}
          chat={session.chat}
          send={send}
        />
      ) : scene && viewer.flight.isFlying.value ? (
        <FlightCaption scene={scene} readouts={couch.owner.readouts} />
      ) : scene ? (
        <SplitHud key={startNumber(view.raceNumber, view.isQualifying)} {...{ couch, viewer, scene }} />
      ) : (
        <TrackIntro scene={view.generating ? undefined : session.scene.value} />
      )}
    </StageScreen>
  );
}

function SplitMenu({
  couch,
  view,
  send,
  onClose,
}: Omit<SplitRaceScreenProps, 'viewer'> & { onClose: () => void }): JSX.Element {
  const actions = (
    <>
      <LinkButton icon="back" href="/">
        Leave
      </LinkButton>
      <Toggle label="Mute" value={muted.value} onChange={(isOn) => (muted.value = isOn)} />
      {view.phase !== 'results' && (
        <p class="muted">{view.canPause ? 'The race is paused.' : 'The race goes on: bots drive for all of you.'}</p>
      )}
    </>
  );
  return (
    <StageMenu actions={actions} onClose={onClose}>
      <PlayerCards couch={couch} />
      {canChat(view, couch.players.value.length) && <Phrases send={send} onSaid={onClose} />}
    </StageMenu>
  );
}
