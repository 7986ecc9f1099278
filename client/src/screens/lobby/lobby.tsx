import type { JSX } from 'preact';
import type { RoomView } from '../../net/room-view.ts';
import type { Scene } from '../../render/frame.ts';
import { ProfileFields } from '../player/profile-fields.tsx';
import { InviteLink, SeatButton } from '../room/seat.tsx';
import type { Send } from '../room/send.ts';
import { Button, LinkButton } from '../ui/button.tsx';
import { plural } from '../ui/format.ts';
import { Icon } from '../ui/icon.tsx';
import { Page } from '../ui/page.tsx';
import { Panel, Tag } from '../ui/panel.tsx';
import { Drivers } from './drivers.tsx';
import './lobby.css';
import { RaceSettings } from './race-settings.tsx';
import { TrackPreview } from './track-preview.tsx';

interface LobbyProps {
  view: RoomView;
  scene: Scene | undefined;
  send: Send;
}

export function Lobby({ view, scene, send }: LobbyProps): JSX.Element {
  const tags = (
    <>
      {view.spectators > 0 && <Tag>{view.spectators} watching</Tag>}
      <Tag>
        {view.isPrivate && <Icon name="lock" />}
        {view.isPrivate ? 'Private' : 'Public'} room
      </Tag>
    </>
  );
  return (
    <Page title={view.name} actions={tags}>
      <div class="lobby" data-menu>
        <TrackPreview view={view} scene={scene} send={send} />
        <Drivers view={view} send={send}>
          <InviteLink view={view} />
        </Drivers>
        <RaceSettings view={view} send={send} />
        <Panel title="Your car">
          <ProfileFields />
        </Panel>
      </div>
      <div class="lobby-bar">
        <LinkButton variant="quiet" icon="back" href="/">
          Leave
        </LinkButton>
        <p class="muted">{whatNext(view)}</p>
        <SeatButton view={view} send={send} />
        <ReadyButtons view={view} send={send} />
      </div>
    </Page>
  );
}

function ReadyButtons({ view: { me }, send }: Omit<LobbyProps, 'scene'>): JSX.Element | null {
  if (!me) return null;
  return (
    <>
      <Button
        variant={me.isHost ? 'secondary' : 'primary'}
        size="large"
        icon={me.ready ? 'check' : undefined}
        aria-pressed={me.ready}
        onClick={() => send('ready', { ready: !me.ready })}
      >
        Ready
      </Button>
      {me.isHost && (
        <Button variant="primary" size="large" onClick={() => send('start')}>
          Start race
        </Button>
      )}
    </>
  );
}

function whatNext({ secondsLeft, players, me }: RoomView): string {
  if (secondsLeft !== undefined) return `The race starts in ${secondsLeft} s, or when everyone is ready.`;
  if (!me) return 'You are watching. Take a seat to race.';
  const awaited = players.filter((player) => player.connected && !player.ready).length;
  if (me.ready && awaited > 0) return `Waiting for ${plural(awaited, 'driver')}.`;
  return 'The race starts when everyone is ready.';
}
