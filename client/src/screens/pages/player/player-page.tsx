import type { JSX } from 'preact';
import { useLocation } from 'preact-iso';
import { useEffect } from 'preact/hooks';
import { UNNAMED, type PlayerAnswer, type PlayerPage as Stored } from '../../../../../shared/src/protocol/records.ts';
import { useJson } from '../../blocks/browser/use-json.ts';
import { LinkButton } from '../../blocks/ui/button.tsx';
import { formatDate } from '../../blocks/ui/format.ts';
import { MessagePage, Page } from '../../blocks/ui/page.tsx';
import { Pending } from '../../blocks/ui/pending.tsx';
import { token } from '../../features/player/token.ts';
import { agreedName, startAfresh } from '../../features/player/identity.ts';
import { LevelBadge } from '../../features/player/level-badge.tsx';
import { profile } from '../../features/player/profile.ts';
import { Account } from './account.tsx';
import { PlayerLists } from './player-lists.tsx';
import './player-page.css';

/** Without an id, the player's own. */
export function PlayerPage({ id }: { id?: string }): JSX.Element {
  const { route } = useLocation();
  const me = useJson<PlayerAnswer>('/api/players/me', {
    token: token.value,
    revision: agreedName.value,
  });
  const isOwnAddress = !!id && id === me.data?.id;
  // The address without an id stays right when the player is deleted, or another is moved here.
  useEffect(() => void (isOwnAddress && route('/player', true)), [isOwnAddress]);
  useEffect(() => void (me.error?.isPlayerDeleted && startAfresh()), [me.error?.isPlayerDeleted]);
  if (id) return <OtherPlayer key={id} id={id} />;

  // Whatever stores a record also names its player. Until then, the server has no page or lists for them.
  const playerId = me.data?.name ? me.data.id : undefined;
  const actions = (
    <>
      {playerId && <OwnLevel key={playerId} id={playerId} />}
      <LinkButton icon="upload" href="/replay">
        Open a replay file
      </LinkButton>
    </>
  );
  return (
    <Page title={profile.value.name} actions={actions}>
      <div class="player-page">
        {me.data ? (
          <PlayerLists key={playerId} playerId={playerId} isOwn />
        ) : (
          <div>
            <Pending fetched={me} label="Loading your records…" />
          </div>
        )}
        <Account playerId={playerId} onMoved={me.retry} />
      </div>
    </Page>
  );
}

function OwnLevel({ id }: { id: string }): JSX.Element {
  return <LevelBadge level={useJson<Stored>(`/api/players/${encodeURIComponent(id)}`).data?.level} />;
}

function OtherPlayer({ id }: { id: string }): JSX.Element {
  const fetched = useJson<Stored>(`/api/players/${encodeURIComponent(id)}`);
  const { data, error } = fetched;
  if (error?.status === 404) {
    return (
      <MessagePage title="Player not found" message="Nobody has this address. They may have deleted their data.">
        <LinkButton variant="primary" href="/">
          Home
        </LinkButton>
      </MessagePage>
    );
  }
  const since = data && (
    <>
      <LevelBadge level={data.level} />
      <span class="label">Racing since {formatDate(data.joinedAt)}</span>
    </>
  );
  return (
    <Page title={data ? data.name || UNNAMED : 'Player'} actions={since}>
      {data ? <PlayerLists playerId={id} /> : <Pending fetched={fetched} label="Loading the player…" />}
    </Page>
  );
}
