import type { JSX } from 'preact';
import type { RoomListing } from '../../../../../shared/src/protocol/messages.ts';
import type { Phase } from '../../../../../shared/src/protocol/state.ts';
import { useJson } from '../../blocks/browser/use-json.ts';
import { LinkButton } from '../../blocks/ui/button.tsx';
import { Panel, Tag } from '../../blocks/ui/panel.tsx';
import { Empty, Notice, Progress } from '../../blocks/ui/status.tsx';

const REFRESH_MS = 3000;
const PHASE_LABELS: Record<Phase, string> = {
  lobby: 'In lobby',
  countdown: 'Starting',
  race: 'Racing',
  results: 'Finished',
};

export function RoomList(): JSX.Element {
  const { data: rooms, error } = useJson<RoomListing[]>('/api/rooms', { refreshMs: REFRESH_MS });
  return (
    <Panel title="Open rooms" class="room-list">
      {error && <Notice tone="bad">The server is not answering. This list will return when it does.</Notice>}
      {!rooms && !error && <Progress label="Looking for rooms…" />}
      {rooms?.length === 0 && <Empty title="No rooms yet">Quick race opens one, and bots fill the grid.</Empty>}
      {!!rooms?.length && (
        <ul>
          {rooms.map((room) => (
            <RoomRow key={room.id} room={room} />
          ))}
        </ul>
      )}
    </Panel>
  );
}

function RoomRow({ room }: { room: RoomListing }): JSX.Element {
  const id = encodeURIComponent(room.id);
  return (
    <li>
      <div>
        <bdi class="truncate">{room.name}</bdi>
        <p class="muted">
          <Tag tone={room.phase === 'lobby' ? 'good' : 'plain'}>{PHASE_LABELS[room.phase]}</Tag>
          <span class="truncate">
            {room.players}/{room.seats} · <bdi>{room.trackName}</bdi>
          </span>
        </p>
      </div>
      <LinkButton size="small" variant="quiet" icon="eye" href={`/watch/${id}`} aria-label={`Watch ${room.name}`} />
      {room.players < room.seats ? (
        <LinkButton size="small" href={`/race/${id}`} aria-label={`Join ${room.name}`}>
          Join
        </LinkButton>
      ) : (
        <Tag>Full</Tag>
      )}
    </li>
  );
}
