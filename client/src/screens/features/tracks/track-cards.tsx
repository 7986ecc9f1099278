import type { ComponentChildren, JSX } from 'preact';
import { HAS_SERVER } from '#host';
import type { GalleryEntry, GalleryPage, GallerySort } from '../../../../../shared/src/protocol/tracks.ts';
import { styleNamed } from '../../../../../shared/src/styles/builtin-styles.ts';
import { trackAddress } from '../../blocks/browser/addresses.ts';
import { useJson } from '../../blocks/browser/use-json.ts';
import { formatLength, plural } from '../../blocks/ui/format.ts';
import { Link } from '../../blocks/ui/link.tsx';
import { Pager } from '../../blocks/ui/pager.tsx';
import { Pending } from '../../blocks/ui/pending.tsx';
import { Empty } from '../../blocks/ui/status.tsx';
import { Thumbnail } from '../../blocks/ui/track-outline.tsx';
import { ThemeTitle } from './themes.tsx';
import './track-cards.css';

interface TrackCardsProps {
  page: number;
  perPage: number;
  sort?: GallerySort;
  onPage: (page: number) => void;
  /** Wraps a card's face in a button of class `track-card`, in place of the link to its page. */
  card?: (entry: GalleryEntry, face: ComponentChildren) => JSX.Element;
  /** What to do when nothing has been saved. */
  children: ComponentChildren;
}

/** One page of the saved tracks. */
export function TrackCards({ page, perPage, sort = 'new', onPage, card, children }: TrackCardsProps): JSX.Element {
  const fetched = useJson<GalleryPage>(`/api/tracks?page=${page}&perPage=${perPage}&sort=${sort}`);
  const { latest, data, error } = fetched;
  if (!latest || error) return <Pending fetched={fetched} label="Loading tracks…" />;
  if (latest.total === 0) return <Empty title="No saved tracks yet">{children}</Empty>;
  return (
    <>
      <CardGrid entries={latest.items} card={card} isStale={!data} />
      <Pager of="tracks" page={page} pages={latest.pages} isLoading={!data} onPage={onPage} />
    </>
  );
}

interface CardGridProps extends Pick<TrackCardsProps, 'card'> {
  entries: readonly GalleryEntry[];
  isStale?: boolean;
}

export function CardGrid({ entries, card = linkCard, isStale }: CardGridProps): JSX.Element {
  return (
    <ul class="track-cards" aria-busy={isStale}>
      {entries.map((entry) => (
        <li key={entry.id + entry.name}>{card(entry, <CardFace entry={entry} />)}</li>
      ))}
    </ul>
  );
}

function linkCard({ id, name, defaultName }: GalleryEntry, face: ComponentChildren): JSX.Element {
  return (
    <Link class="track-card" href={trackAddress(id, defaultName ? undefined : name)}>
      {face}
    </Link>
  );
}

function CardFace({
  entry: { name, style, theme, lengthM, outline, likes, races },
}: {
  entry: GalleryEntry;
}): JSX.Element {
  return (
    <>
      <span class="track-card-map" aria-hidden="true">
        <Thumbnail outline={outline} />
      </span>
      <strong class="display" dir="auto">
        {name}
      </strong>
      <span class="track-card-facts muted">
        {styleNamed(style).title} · {formatLength(lengthM)}
        <br />
        <ThemeTitle name={theme} />{' '}
      </span>
      {HAS_SERVER && likes + races > 0 && (
        <span class="track-card-facts muted">
          {plural(likes, 'like')} · {plural(races, 'race')}
        </span>
      )}
    </>
  );
}
