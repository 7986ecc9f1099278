import type { JSX } from 'preact';
import { useLocation } from 'preact-iso';
import { LinkButton } from '../ui/button.tsx';
import { Page } from '../ui/page.tsx';
import { trackAddress } from './track-api.ts';
import { TrackCards } from './track-cards.tsx';

const PER_PAGE = 24;

export function Gallery(): JSX.Element {
  const address = useLocation();
  const page = /^[1-9]\d{0,5}$/.test(address.query.page) ? Number(address.query.page) : 1;
  const actions = (
    <LinkButton variant="primary" icon="pencil" href="/studio">
      Make a track
    </LinkButton>
  );
  return (
    <Page title="Saved tracks" actions={actions}>
      <TrackCards
        page={page}
        perPage={PER_PAGE}
        onPage={(to) => address.route(`/tracks?page=${to}`)}
        card={({ id, name, isFirstName }, face) => (
          <a class="track-card" href={trackAddress(id, isFirstName ? undefined : name)}>
            {face}
          </a>
        )}
      >
        Generate, edit or import a circuit in the studio, and save it under a name.
      </TrackCards>
    </Page>
  );
}
