import type { JSX } from 'preact';
import { useEffect, useLayoutEffect, useMemo, useState } from 'preact/hooks';
import type { Refusal } from '../../../../../../shared/src/protocol/messages.ts';
import type { Session } from '../../../../net/session.ts';
import { LoadingPage } from '../../../blocks/ui/page.tsx';
import { Notice, Toasts, useExpiring } from '../../../blocks/ui/status.tsx';
import type { LocalPlayer } from '../../../features/split/local-player.ts';
import { Couch } from '../../../features/split/couch.ts';
import { SplitViewer } from '../../../features/split/split-viewer.ts';
import { watchControllers } from '../../../features/split/watch-controllers.ts';
import { StageHost, type StageFailure } from '../../../features/stage/stage-host.tsx';
import { ConnectionNotice } from '../../../features/visit/connection-notice.tsx';
import { Lobby } from '../lobby/lobby.tsx';
import { LocalSeats, type LocalSeat } from '../seat/local-seats.ts';
import { useProfileSync } from '../seat/send.ts';
import { JoinDialog } from './join-dialog.tsx';
import { couchSend, couchView } from './couch-send.ts';
import { SplitRaceScreen } from './split-race-screen.tsx';

const PROBLEM_SHOWN_MS = 6000;

interface SplitRoomProps {
  /** The owner's. */
  session: Session;
  onFailure: (failure: StageFailure) => void;
  /** The owner is on their own again. */
  onAlone: () => void;
}

/** A room with two to four of its drivers at this screen. */
export function SplitRoom({ session, onFailure, onAlone }: SplitRoomProps): JSX.Element {
  const [problem, setProblem] = useExpiring<Pick<Refusal, 'message'>>(PROBLEM_SHOWN_MS);
  const [couch] = useState(() => new Couch(session, setProblem));
  const viewer = useMemo(() => new SplitViewer(couch), [couch]);
  const [isRestored, setRestored] = useState(false);
  const view = couchView(couch);
  const send = couchSend(couch, setProblem);
  const players = couch.players.value;
  const inLobby = view.phase === 'lobby';
  const isOpen = couch.isOpen.value;
  const isAlone = isRestored && !isOpen && players.length + couch.arriving.value.size === 1;

  useLayoutEffect(() => {
    const left = new AbortController();
    watchControllers(couch, left.signal);
    couch.isOpen.value = inLobby && couch.arriving.peek().size === 0;
    void couch.restored.then(() => setRestored(true));
    return () => {
      left.abort();
      couch.leave();
    };
  }, [couch]);
  useLayoutEffect(() => void (inLobby || (couch.isOpen.value = false)), [inLobby]);
  // Not in a race, where changing over would load the stage again.
  useEffect(() => void (isAlone && inLobby && onAlone()), [isAlone, inLobby]);

  if (!isRestored) return <LoadingPage label="Joining…" />;
  const hasRoomToItself = view.me?.isHost && view.players.length === players.length;
  return (
    <LocalSeats.Provider value={players.map(seatOf)}>
      <StageHost painter={viewer} isUnseen={inLobby} onFailure={onFailure} />
      {inLobby ? (
        <Lobby
          view={view}
          scene={session.scene.value}
          chat={session.chat}
          send={send}
          onSplit={() => (couch.isOpen.value = true)}
        />
      ) : (
        <SplitRaceScreen {...{ couch, viewer, view, send }} />
      )}
      {isOpen && (
        <JoinDialog
          couch={couch}
          problem={problem?.message}
          onStart={hasRoomToItself ? () => send('start') : undefined}
        />
      )}
      {players.map((player) => (
        <ProfileSync key={player.seat} player={player} />
      ))}
      <Toasts>
        <ConnectionNotice session={session} />
        {problem && !isOpen && <Notice tone="bad">{problem.message}</Notice>}
      </Toasts>
    </LocalSeats.Provider>
  );
}

function seatOf({ seat, session }: LocalPlayer): LocalSeat {
  const { me, ownSlot } = session.room.value;
  return { label: `P${seat + 1}`, id: me?.id, slot: ownSlot };
}

function ProfileSync({ player: { session, settings } }: { player: LocalPlayer }): null {
  useProfileSync(settings.profile.value, (profile) => void session.send('profile', profile));
  return null;
}
