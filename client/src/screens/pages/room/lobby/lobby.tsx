import type { ReadonlySignal } from '@preact/signals';
import type { JSX } from 'preact';
import { useContext } from 'preact/hooks';
import { HAS_SERVER } from '#host';
import { modeInfo } from '../../../../../../shared/src/protocol/modes.ts';
import type { Scene } from '../../../../frame/frame.ts';
import type { RoomView } from '../../../../net/room-view.ts';
import type { HeardLine } from '../../../../net/session.ts';
import { Button, LinkButton } from '../../../blocks/ui/button.tsx';
import { Icon } from '../../../blocks/ui/icon.tsx';
import { Page } from '../../../blocks/ui/page.tsx';
import { Panel, Tag } from '../../../blocks/ui/panel.tsx';
import { TyreChoice } from '../../../features/pits/tyre-choice.tsx';
import { ProfileFields } from '../../../features/player/profile-fields.tsx';
import { exitOf } from '../address.ts';
import { canChat } from '../chat/can-chat.ts';
import { Chat } from '../chat/chat.tsx';
import { CupPanel } from '../cup/cup-panel.tsx';
import { LocalSeats } from '../seat/local-seats.ts';
import { SeatButton } from '../seat/seat.tsx';
import type { Send } from '../seat/send.ts';
import { Drivers } from './drivers.tsx';
import { Invite } from './invite.tsx';
import { RaceSettings } from './race-settings.tsx';
import { ReadyButton, StartButton, whatNext } from './readiness.tsx';
import { TrackPreview } from './track-preview.tsx';
import './lobby.css';

interface LobbyProps {
  view: RoomView;
  scene: Scene | undefined;
  chat: ReadonlySignal<readonly HeardLine[]>;
  send: Send;
  onRoam?: () => void;
  onSplit: () => void;
}

export function Lobby({ view, scene, chat, send, onRoam, onSplit }: LobbyProps): JSX.Element {
  const playersHere = useContext(LocalSeats).length;
  const isSplit = playersHere > 1;
  const { cup } = view;
  const isCareer = !!cup?.career;
  // A friend who came by a link cannot change the settings, and has yet to give their name.
  const isGuest = !!view.me && !view.me.isHost;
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
    <LinkButton variant="quiet" size="small" icon="back" href={exitOf(view)}>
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
  const yourCar = (
    <Panel title="Your car" actions={view.me && !isCareer && splitButton}>
      {view.me && modeInfo(view.settings.mode).hasStops && (
        <TyreChoice
          label="Starting tyres"
          hasAuto
          value={view.me.tyres ?? ''}
          onChange={(tyres) => send('tyres', { tyres })}
        />
      )}
      <ProfileFields model={scene?.line.model} givenNumber={view.me?.number} />
    </Panel>
  );

  return (
    <Page title={view.name} actions={HAS_SERVER && !isCareer && tags} exit={exit}>
      <div class="lobby" data-menu>
        <div class="lobby-column">
          <TrackPreview view={view} scene={scene} send={send} />
          {canChat(view, playersHere) && (
            <Panel title="Chat" class="lobby-chat">
              <Chat view={view} lines={chat} send={send} />
            </Panel>
          )}
        </div>
        <div class="lobby-column">
          {isGuest && yourCar}
          {cup && (isCareer || cup.racesRun > 0) ? (
            <CupPanel view={view} cup={cup} send={send} />
          ) : (
            <RaceSettings view={view} scene={scene} send={send} />
          )}
          {!isGuest && !isCareer && yourCar}
        </div>
        <div class="lobby-column">
          {isCareer ? (
            yourCar
          ) : (
            <Drivers view={view} send={send}>
              {HAS_SERVER && <Invite view={view} />}
            </Drivers>
          )}
        </div>
      </div>
      <div class="lobby-bar">
        <p class="muted">{isCareer ? 'Your cup is saved after every race.' : whatNext(view)}</p>
        {!isSplit && !isCareer && <SeatButton view={view} send={send} />}
        {onRoam && (
          <Button icon="play" title="Drive round the paddock and track while you wait" onClick={onRoam}>
            Drive around
          </Button>
        )}
        {!isCareer && <ReadyButton view={view} send={send} size="large" />}
        <StartButton view={view} send={send} size="large" />
      </div>
    </Page>
  );
}
