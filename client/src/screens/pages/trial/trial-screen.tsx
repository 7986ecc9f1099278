import type { JSX } from 'preact';
import { useLocation } from 'preact-iso';
import { useEffect, useMemo } from 'preact/hooks';
import { device } from '../../../input/device.ts';
import type { Session } from '../../../net/session.ts';
import { ghostChoiceIn, trialAddress, type GhostChoice } from '../../blocks/browser/addresses.ts';
import { IconButton } from '../../blocks/ui/button.tsx';
import { useTitle } from '../../blocks/ui/page.tsx';
import { Toasts } from '../../blocks/ui/status.tsx';
import { Ping } from '../../features/hud/gauges.tsx';
import { FlightCaption } from '../../features/race/flight-caption.tsx';
import { RaceViewer } from '../../features/race/race-viewer.ts';
import { useLeaderboard, useMedals } from '../../features/records/use-records.ts';
import { StageHost, type StageFailure } from '../../features/stage/stage-host.tsx';
import { StageScreen } from '../../features/stage/stage-screen.tsx';
import { TrackIntro } from '../../features/stage/track-intro.tsx';
import { ConnectionNotice } from '../../features/visit/connection-notice.tsx';
import { Targets } from './targets.tsx';
import { TrialHud } from './trial-hud.tsx';
import { TrialMenu } from './trial-menu.tsx';
import { Trial } from './trial.ts';
import { useGhost } from './use-ghost.ts';
import { useVerdict } from './use-verdict.ts';

interface TrialScreenProps {
  session: Session;
  onFailure: (failure: StageFailure) => void;
}

export function TrialScreen({ session, onFailure }: TrialScreenProps): JSX.Element {
  const { query, route } = useLocation();
  const trial = useMemo(() => new Trial(session), [session]);
  const viewer = useMemo(() => new RaceViewer(trial), [trial]);
  const { isMenuOpen } = viewer;
  const {
    trackId,
    me,
    entrants,
    settings: { car },
  } = session.room.value;
  const scene = viewer.painted.value;
  const own = entrants.at(0);

  const choice = ghostChoiceIn(query);
  const { latest: board, error } = useLeaderboard(trackId, { car, perPage: 1, revision: me?.saves });
  const medals = useMedals(trackId, car);
  const { ghost, note } = useGhost(trackId, car, choice, board);
  const { verdict, bestS } = useVerdict(own, board, medals.data);

  // Just after a lap that did not count, "Saved" would seem to be about that lap.
  const save = !me || (me.save === 'saved' && verdict?.kind === 'void') ? '' : me.save;

  const title = `Time trial${scene ? ` at ${scene.track.data.name}` : ''}`;
  useTitle(title);
  useEffect(() => trial.race(ghost), [trial, ghost]);
  useEffect(() => void (verdict?.kind === 'triumph' && viewer.celebrate()), [verdict]);

  function restart(): void {
    isMenuOpen.value = false;
    trial.restart();
  }

  function raceGhost(to: GhostChoice): void {
    route(trialAddress(trackId, car, to), true);
    restart();
  }

  const corner = (
    <>
      <Ping pingMs={session.pingMs} />
      {device.value !== 'touch' && <IconButton icon="refresh" label="Restart" onClick={restart} />}
    </>
  );
  const menu = (
    <TrialMenu
      {...{ trackId, car, choice }}
      onCar={(to) => route(trialAddress(trackId, to), true)}
      onGhost={raceGhost}
      onRestart={restart}
      onClose={() => (isMenuOpen.value = false)}
    />
  );
  return (
    <>
      {' '}
      <StageHost painter={viewer} onFailure={onFailure} />
      <StageScreen heading={title} isDriving={!isMenuOpen.value} {...{ corner, isMenuOpen, menu }}>
        {!scene || !own ? (
          <TrackIntro scene={session.scene.value} />
        ) : viewer.flight.isFlying.value ? (
          <FlightCaption scene={scene} readouts={viewer.readouts} />
        ) : (
          <TrialHud {...{ trial, scene, own, ghost, verdict, bestS }} readouts={viewer.readouts}>
            <Targets
              {...{ board, medals, bestS, ghost }}
              note={note ?? (error && !board ? 'No leaderboard just now' : undefined)}
              save={save}
            />
          </TrialHud>
        )}
      </StageScreen>
      <Toasts>
        <ConnectionNotice session={session} />
      </Toasts>
    </>
  );
}
