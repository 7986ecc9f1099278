import type { ComponentChildren, JSX } from 'preact';
import { useContext } from 'preact/hooks';
import { MAX_CARS } from '../../../../../../shared/src/race/grid.ts';
import type { PlayerView, RoomView } from '../../../../net/room-view.ts';
import { IconButton } from '../../../blocks/ui/button.tsx';
import { plural } from '../../../blocks/ui/format.ts';
import { Icon } from '../../../blocks/ui/icon.tsx';
import { Panel, Tag } from '../../../blocks/ui/panel.tsx';
import { CarNumber } from '../../../features/player/car-number.tsx';
import { LocalSeats } from '../seat/local-seats.ts';
import type { Send } from '../seat/send.ts';
import './drivers.css';

interface DriversProps {
  view: RoomView;
  send: Send;
}

export function Drivers({ view, send, children }: DriversProps & { children: ComponentChildren }): JSX.Element {
  const bots = Math.min(view.settings.bots, MAX_CARS - view.players.length);
  const seats = (
    <span class="label">
      {view.players.length} of {MAX_CARS} seats
    </span>
  );
  return (
    <Panel title="Drivers" actions={seats}>
      <ul class="drivers">
        {view.players.map((player) => (
          <Driver key={player.id} player={player} view={view} send={send} />
        ))}
        <li class="muted drivers-bots">
          <Icon name="bot" />
          {bots > 0 ? `${plural(bots, 'bot')} on the grid` : 'No bots on the grid'}
        </li>
      </ul>
      {children}
    </Panel>
  );
}

function Driver({ player, view, send }: DriversProps & { player: PlayerView }): JSX.Element {
  const isMe = player.id === view.me?.id;
  const local = useContext(LocalSeats).find(({ id }) => id === player.id);
  return (
    <li>
      <CarNumber colour={player.colour} number={player.number} />
      <bdi class="truncate">{player.name}</bdi>
      {(local ?? isMe) && <span class="label">{local?.label ?? 'You'}</span>}
      {player.isHost && (
        <span class="label drivers-host">
          <Icon name="crown" /> <span>Host</span>
        </span>
      )}
      <span class="muted drivers-points">{view.raceNumber > 0 && `${player.points} pts`}</span>
      <Readiness player={player} />
      {view.me?.isHost && !isMe && (
        <IconButton
          icon="close"
          variant="quiet"
          size="small"
          label={`Remove ${player.name}`}
          onClick={() => send('kick', { sessionId: player.id })}
        />
      )}
    </li>
  );
}

function Readiness({ player }: { player: PlayerView }): JSX.Element {
  if (!player.connected) return <Tag tone="warn">Away</Tag>;
  return player.ready ? (
    <Tag tone="good">Ready</Tag>
  ) : (
    <span class="drivers-waiting">
      <Tag>Not ready</Tag>
    </span>
  );
}
