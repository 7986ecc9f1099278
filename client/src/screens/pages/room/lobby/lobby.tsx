import { HAS_SERVER } from '#host';
import type { JSX } from 'preact';
import { useContext } from 'preact/hooks';
import { MODES_WITH_STOPS } from '../../../../../../shared/src/protocol/messages.ts';
import type { Scene } from '../../../../frame/frame.ts';
import type { RoomView } from '../../../../net/room-view.ts';
import { Button, LinkButton } from '../../../blocks/ui/button.tsx';
import { Icon } from '../../../blocks/ui/icon.tsx';
import { Page } from '../../../blocks/ui/page.tsx';
import { Panel, Tag } from '../../../blocks/ui/panel.tsx';
import { TyreChoice } from '../../../features/pits/tyre-choice.tsx';
import { ProfileFields } from '../../../features/player/profile-fields.tsx';
import { LocalSeats } from '../seat/local-seats.ts';
import { InviteLink, SeatButton } from '../seat/seat.tsx';
import type { Send } from '../seat/send.ts';
import { Drivers } from './drivers.tsx';
import './lobby.css';
import { RaceSettings } from './race-settings.tsx';
import { ReadyButton, StartButton, whatNext } from './readiness.tsx';
import { TrackPreview } from './track-preview.tsx';

interface LobbyProps {
  view: RoomView;
  scene: Scene | undefined;
  send: Send;
  onRoam?: () => void;
  onSplit: () => void;
}

export function Lobby({ view, scene, send, onRoam, onSplit }: LobbyProps): JSX.Element {
  const isSplit = useContext(LocalSeats).length > 1;
  const tags = (
    <>
      {view.spectators > 0 && <Tag>{view.spectators} watching</Tag>}
      <Tag>
        {view.isPrivate && <Icon name="lock" />}
        {view.isPrivate ? 'Private' : 'Public'} room
      </Tag>
    </>
  );
  const exit = (
    <LinkButton variant="quiet" size="small" icon="back" href="/">
      Leave
    </LinkButton>
  );
  const splitButton = (
    <Button
      size="small"
      icon={isSplit ? 'person' : 'plus'}
      title="Split this screen with up to three others"
      onClick={onSplit}
    >
      {isSplit ? 'Players here' : 'Add a player'}
    </Button>
  );
  return (
    <Page title={view.name} actions={HAS_SERVER && tags} exit={exit}>
      <div class="lobby" data-menu>
        <TrackPreview view={view} scene={scene} send={send} />
        <Drivers view={view} send={send}>
          <InviteLink view={view} />
        </Drivers>
        <RaceSettings view={view} scene={scene} send={send} />
        <Panel title="Your car" actions={view.me && splitButton}>
          {view.me && MODES_WITH_STOPS.includes(view.settings.mode) && (
            <TyreChoice
              label="Starting tyres"
              hasAuto
              value={view.me.tyres ?? ''}
              onChange={(tyres) => send('tyres', { tyres })}
            />
          )}
          <ProfileFields model={scene?.line.model} givenNumber={view.me?.number} />
        </Panel>
      </div>
      <div class="lobby-bar">
        <p class="muted">{whatNext(view)}</p>
        {!isSplit && <SeatButton view={view} send={send} />}
        {onRoam && (
          <Button icon="play" title="Drive round the paddock and track while you wait" onClick={onRoam}>
            Drive around
          </Button>
        )}
        <ReadyButton view={view} send={send} size="large" />
        <StartButton view={view} send={send} size="large" />
      </div>
    </Page>
  );
}
