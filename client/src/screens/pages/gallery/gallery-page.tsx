import { HAS_SERVER } from '#host';
import type { JSX } from 'preact';
import { useLocation } from 'preact-iso';
import { GALLERY_SORTS, type GallerySort } from '../../../../../shared/src/protocol/tracks.ts';
import { LinkButton } from '../../blocks/ui/button.tsx';
import { Segmented } from '../../blocks/ui/fields.tsx';
import { Link } from '../../blocks/ui/link.tsx';
import { Page } from '../../blocks/ui/page.tsx';
import { TrackCards } from '../../features/tracks/track-cards.tsx';
import './gallery-page.css';

const PER_PAGE = 24;
const SORT_LABELS: Record<GallerySort, string> = { new: 'Newest', liked: 'Most liked', raced: 'Most raced' };

export function GalleryPage(): JSX.Element {
  const { query, route } = useLocation();
  const page = /^[1-9]\d{0,5}$/.test(query.page) ? Number(query.page) : 1;
  const sort = GALLERY_SORTS.find((each) => each === query.sort) ?? 'new';
  const actions = (
    <>
      <LinkButton icon="stopwatch" href="/daily">
        Track of the day
      </LinkButton>
      <LinkButton variant="primary" icon="pencil" href="/studio">
        Make a track
      </LinkButton>
    </>
  );
  return (
    <Page title={HAS_SERVER ? 'Track gallery' : 'Your tracks'} actions={actions}>
      {HAS_SERVER && (
        <div class="gallery-order">
          <Segmented
            label="Order"
            options={GALLERY_SORTS.map((value) => ({ value, label: SORT_LABELS[value] }))}
            value={sort}
            onChange={(to) => route(`/tracks?sort=${to}`, true)}
          />
        </div>
      )}
      <TrackCards page={page} perPage={PER_PAGE} sort={sort} onPage={(to) => route(`/tracks?sort=${sort}&page=${to}`)}>
        <span>
          Generate, edit or import a track in <Link href="/studio">the studio</Link>, and save it under a name. Or race{' '}
          <Link href="/daily">the track of the day</Link>.
        </span>
      </TrackCards>
    </Page>
  );
}
