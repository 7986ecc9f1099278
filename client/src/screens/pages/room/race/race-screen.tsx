import type { JSX } from 'preact';
import { useEffect } from 'preact/hooks';
import type { Session } from '../../../../net/session.ts';
import { IconButton } from '../../../blocks/ui/button.tsx';
import { useTitle } from '../../../blocks/ui/page.tsx';
import { Ping } from '../../../features/hud/gauges.tsx';
import type { Cockpit } from '../../../features/race/cockpit.ts';
import { FlightCaption } from '../../../features/race/flight-caption.tsx';
import { Hud } from '../../../features/race/race-hud.tsx';
import { listenToShortcuts } from '../../../features/stage/shortcuts.ts';
import '../../../features/stage/stage-screen.css';
import { TrackIntro } from '../../../features/stage/track-intro.tsx';
import { SeatButton } from '../seat/seat.tsx';
import type { Send } from '../seat/send.ts';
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
  const { isMenuOpen, isRacing } = cockpit;
  useTitle(view.name);
  useEffect(() => listenToShortcuts(cockpit), [cockpit]);
  useEffect(() => () => (isMenuOpen.value = false), [cockpit]);

  return (
    <main class="race-screen" data-driving={(isRacing.value && !isMenuOpen.value) || undefined}>
      <h1 class="visually-hidden">{view.name}</h1>
      {view.phase === 'results' ? (
        <Results view={view} trackName={session.scene.value?.track.data.name ?? ''} send={send} />
      ) : scene && cockpit.flight.isFlying.value ? (
        <FlightCaption scene={scene} />
      ) : scene && view.phase !== 'lobby' ? (
        <Hud key={view.raceNumber} view={view} scene={scene} cockpit={cockpit}>
          {!view.me && <SeatButton view={view} send={send} />}
        </Hud>
      ) : (
        <TrackIntro scene={view.generating ? undefined : session.scene.value} />
      )}
      <div class="race-corner">
        <Ping pingMs={session.pingMs} />
        <IconButton icon="menu" label="Menu" data-opens-menu onClick={() => (isMenuOpen.value = true)} />
      </div>
      {isMenuOpen.value && <RaceMenu view={view} onClose={() => (isMenuOpen.value = false)} />}
    </main>
  );
}
