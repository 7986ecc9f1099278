import type { JSX } from 'preact';
import { useEffect } from 'preact/hooks';
import type { RoomView } from '../../net/room-view.ts';
import { RoamScreen } from '../explore/roam-screen.tsx';
import { profile } from '../player/profile.ts';
import type { Failure } from '../room/failure.tsx';
import { InviteLink } from '../room/seat.tsx';
import type { Send } from '../room/send.ts';
import { useSession } from '../room/use-session.ts';
import { Button } from '../ui/button.tsx';
import { LoadingPage } from '../ui/page.tsx';
import { ReadyButton, StartButton, whatNext } from './readiness.tsx';

interface LobbyRoamProps {
  view: RoomView;
  send: Send;
  /** With a failure, if that is why. */
  onBack: (failure?: Failure) => void;
}

/** Free roam on a lobby's present track. It is a room of its own, so the seat in the lobby is never at risk. */
export function LobbyRoam({ view, send, onBack }: LobbyRoamProps): JSX.Element {
  const { id: lobbyId, trackId } = view;
  const { session, failure, giveUp } = useSession(() => {
    const { name, colour } = profile.peek();
    return { kind: 'roam', options: { name, colour, trackId, lobbyId } };
  });
  useEffect(() => failure && onBack(failure), [failure]);
  if (!session) return <LoadingPage label="Opening the paddock…" />;

  const back = (size: 'small' | 'medium'): JSX.Element => (
    <Button size={size} icon="back" onClick={() => onBack()}>
      Lobby
    </Button>
  );
  const actions = (
    <>
      {back('medium')}
      <ReadyButton view={view} send={send} size="medium" />
      <StartButton view={view} send={send} size="medium" />
    </>
  );
  return (
    <RoamScreen {...{ session, actions }} onFailure={giveUp} invitation={<InviteLink view={view} />}>
      <p>{whatNext(view)}</p>
      <div class="row">
        {back('small')}
        <ReadyButton view={view} send={send} size="small" />
      </div>
    </RoamScreen>
  );
}
