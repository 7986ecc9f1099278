import type { JSX } from 'preact';
import { useEffect, useMemo, useState } from 'preact/hooks';
import type { Session } from '../../../net/session.ts';
import { lazyPage } from '../../blocks/ui/lazy-page.tsx';
import { Notice, Toasts, useExpiring } from '../../blocks/ui/status.tsx';
import { profile } from '../../features/player/profile.ts';
import { RaceViewer } from '../../features/race/race-viewer.ts';
import { StageHost, type StageFailure } from '../../features/stage/stage-host.tsx';
import { ConnectionNotice } from '../../features/visit/connection-notice.tsx';
import type { Failure } from '../../features/visit/failure.tsx';

import { RaceScreen } from './race/race-screen.tsx';
import { useProfileSync, useSend } from './seat/send.ts';

const Lobby = lazyPage(async () => (await import('./lobby/lobby.tsx')).Lobby);
const LobbyRoam = lazyPage(async () => (await import('./lobby/lobby-roam.tsx')).LobbyRoam);

const FAILURE_SHOWN_MS = 6000;

interface RoomProps {
  session: Session;
  /** Its first lobby lasts only a moment, and is not worth fetching. */
  startsAtOnce: boolean;
  onFailure: (failure: StageFailure) => void;
  /** Another player wants to join at this screen. */
  onSplit: () => void;
}

export function Room({ session, startsAtOnce, onFailure, onSplit }: RoomProps): JSX.Element {
  const viewer = useMemo(() => new RaceViewer(session, { hasStandIn: true }), [session]);
  const [send, refusal] = useSend(session);
  const view = session.room.value;
  const inLobby = view.phase === 'lobby' && !view.isShowcase && !(startsAtOnce && view.raceNumber === 0);
  useEffect(() => void (view.phase === 'results' && Lobby.prefetch()), [view.phase]);
  useProfileSync(profile.value, (changed) => send('profile', changed));

  const [isRoaming, setRoaming] = useState(false);
  const [roamFailure, setRoamFailure] = useExpiring<Failure>(FAILURE_SHOWN_MS);
  // Not on entering the lobby: on a slow device that could undo a click that came before the effect.
  useEffect(() => void (inLobby || setRoaming(false)), [inLobby]);

  function stopRoaming(failure?: Failure): void {
    setRoaming(false);
    setRoamFailure(failure);
  }

  // The stage is there from the lobby on, so that the track is painted by the time the race starts.
  return (
    <>
      <StageHost painter={viewer} isUnseen={inLobby} onFailure={onFailure} />
      {inLobby && isRoaming ? (
        <LobbyRoam key={`${view.trackId} ${view.settings.car}`} view={view} send={send} onBack={stopRoaming} />
      ) : inLobby ? (
        <Lobby
          view={view}
          scene={session.scene.value}
          chat={session.chat}
          send={send}
          onRoam={() => setRoaming(true)}
          onSplit={onSplit}
        />
      ) : (
        <RaceScreen session={session} viewer={viewer} send={send} />
      )}
      <Toasts>
        <ConnectionNotice session={session} />
        {refusal && <Notice tone="bad">{refusal.message}</Notice>}
        {roamFailure && <Notice tone="bad">The paddock is not open just now. {roamFailure.reason}</Notice>}
      </Toasts>
    </>
  );
}
