import type { JSX } from 'preact';
import { useEffect } from 'preact/hooks';
import type { RoomView } from '../../../../net/room-view.ts';
import { Button } from '../../../blocks/ui/button.tsx';
import { CopyLink } from '../../../blocks/ui/copy-link.tsx';
import { LoadingPage } from '../../../blocks/ui/page.tsx';
import { profile } from '../../../features/player/profile.ts';
import { token } from '../../../features/player/token.ts';
import { RoamScreen } from '../../../features/roam/roam-screen.tsx';
import type { Failure } from '../../../features/visit/failure.tsx';
import { useSession } from '../../../features/visit/use-session.ts';
import { inviteAddress } from '../address.ts';
import type { Send } from '../seat/send.ts';
import { ReadyButton, StartButton, whatNext } from './readiness.tsx';

interface LobbyRoamProps {
  view: RoomView;
  send: Send;
  /** With a failure, if that is why. */
  onBack: (failure?: Failure) => void;
}

/** Free roam on a lobby's present track. It is a room of its own, so the seat in the lobby is never at risk. */
export function LobbyRoam({ view, send, onBack }: LobbyRoamProps): JSX.Element {
  const { id: lobbyId, trackId, settings } = view;
  const { session, failure, giveUp } = useSession(() => {
    return { kind: 'roam', options: { ...profile.peek(), car: settings.car, trackId, lobbyId, token: token.peek() } };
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
    <RoamScreen
      {...{ session, actions }}
      onFailure={giveUp}
      invitation={<CopyLink label="Invite link" to={inviteAddress(view)} />}
    >
      <p>{whatNext(view)}</p>
      <div class="row">
        {back('small')}
        <ReadyButton view={view} send={send} size="small" />
      </div>
    </RoamScreen>
  );
}
