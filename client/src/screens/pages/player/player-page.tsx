import type { JSX } from 'preact';
import { useLocation } from 'preact-iso';
import { useEffect, useState } from 'preact/hooks';
import { UNNAMED, type PlayerAnswer, type PlayerPage as Stored } from '../../../../../shared/src/protocol/records.ts';
import { useJson } from '../../blocks/browser/api.ts';
import { Awaited } from '../../blocks/ui/awaited.tsx';
import { LinkButton } from '../../blocks/ui/button.tsx';
import { formatDate } from '../../blocks/ui/format.ts';
import { MessagePage, Page } from '../../blocks/ui/page.tsx';
import { startAfresh } from '../../features/player/identity.ts';
import { profile } from '../../features/player/profile.ts';
import { authorization } from '../../features/player/token.ts';
import { Account } from './account.tsx';
import { PlayerLists } from './player-lists.tsx';
import './player-page.css';

/** Without an id, the player's own. */
export function PlayerPage({ id }: { id?: string }): JSX.Element {
  const { route } = useLocation();
  const [moves, setMoves] = useState(0);
  const me = useJson<PlayerAnswer>('/api/players/me', { authorization: authorization.value, revision: moves });
  const isOwnAddress = !!id && id === me.data?.id;
  // The address without an id stays right when the player is deleted, or another is moved here.
  useEffect(() => void (isOwnAddress && route('/player', true)), [isOwnAddress]);
  useEffect(() => void (me.error?.status === 401 && startAfresh()), [me.error?.status]);
  if (id) return <OtherPlayer key={id} id={id} />;

  const actions = (
    <LinkButton icon="upload" href="/replay">
      Open a replay file
    </LinkButton>
  );
  return (
    <Page title={profile.value.name} actions={actions}>
      <div class="player-page">
        {me.data ? (
          <PlayerLists key={`${me.data.id} ${moves}`} playerId={me.data.id} isOwn />
        ) : (
          <div>
            <Awaited fetched={me} label="Loading your records…" />
          </div>
        )}
        {/* Until the server has a name for them, a player has no page to link to. */}
        <Account playerId={me.data?.name ? me.data.id : undefined} onMoved={() => setMoves(moves + 1)} />
      </div>
    </Page>
  );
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
  const since = data && <span class="label">Racing since {formatDate(data.joinedAt)}</span>;
  return (
    <Page title={data ? data.name || UNNAMED : 'Player'} actions={since}>
      {data ? <PlayerLists playerId={id} /> : <Awaited fetched={fetched} label="Loading the player…" />}
    </Page>
  );
}
