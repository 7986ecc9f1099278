import { HAS_SERVER } from '#host';
import type { JSX } from 'preact';
import { exploreAddress, raceAddress, trackAddress } from '../../blocks/browser/addresses.ts';
import { Button, LinkButton } from '../../blocks/ui/button.tsx';
import { CopyLink } from '../../blocks/ui/copy-link.tsx';
import { plural } from '../../blocks/ui/format.ts';
import { LoadingPage, MessagePage, useTitle } from '../../blocks/ui/page.tsx';
import { profile } from '../../features/player/profile.ts';
import { RoamScreen } from '../../features/roam/roam-screen.tsx';
import { FailurePage } from '../../features/visit/failure.tsx';
import { useSession } from '../../features/visit/use-session.ts';

export function ExplorePage({ id }: { id: string }): JSX.Element {
  return <Visit key={id} trackId={id} />;
}

function Visit({ trackId }: { trackId: string }): JSX.Element {
  const { session, failure, giveUp, retry } = useSession(() => ({
    kind: 'roam',
    options: { ...profile.peek(), trackId },
  }));
  const address = exploreAddress(trackId);
  const view = session?.room.value;
  useTitle(view && `Exploring ${view.name}`);

  if (failure?.kind === 'refused' || failure?.kind === 'closed') {
    // There is no room to have missed: trying again opens another.
    const message =
      failure.reason ?? (HAS_SERVER ? 'The server closed this visit, perhaps to restart.' : 'This visit has ended.');
    return (
      <MessagePage title="This track cannot be explored" message={message}>
        {failure.kind === 'closed' && <Button onClick={retry}>Try again</Button>}
        <LinkButton variant="primary" href="/tracks">
          Browse tracks
        </LinkButton>
      </MessagePage>
    );
  }
  if (failure) return <FailurePage failure={failure} address={address} onRetry={retry} />;
  if (!session || !view) return <LoadingPage label="Opening the gates…" />;

  const others = view.players.length - 1;
  const actions = (
    <>
      <LinkButton href={raceAddress(trackId)}>Race it</LinkButton>
      <LinkButton icon="back" href={trackAddress(trackId)}>
        Leave
      </LinkButton>
    </>
  );
  return (
    <RoamScreen {...{ session, actions }} onFailure={giveUp} invitation={<CopyLink label="Invite link" to={address} />}>
      <h2 dir="auto">{view.name}</h2>
      <p class="label" role="status">
        {others > 0 ? `Exploring with ${plural(others, 'other')}` : 'Exploring'}
      </p>
    </RoamScreen>
  );
}
