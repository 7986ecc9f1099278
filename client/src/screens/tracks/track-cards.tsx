import type { ComponentChildren, JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import type { GalleryEntry, GalleryPage } from '../../../../shared/src/protocol/tracks.ts';
import { useJson } from '../ui/api.ts';
import { IconButton } from '../ui/button.tsx';
import { formatLength } from '../ui/format.ts';
import { Empty, Notice, Progress } from '../ui/status.tsx';
import { TrackOutline } from '../ui/track-outline.tsx';
import './track-cards.css';

interface TrackCardsProps {
  page: number;
  perPage: number;
  onPage: (page: number) => void;
  /** Wraps a card's face in a link or button of class `track-card`. */
  card: (entry: GalleryEntry, face: ComponentChildren) => JSX.Element;
  /** What to do when nothing has been saved. */
  children: ComponentChildren;
}

/** One page of the saved tracks, newest first. */
export function TrackCards({ page, perPage, onPage, card, children }: TrackCardsProps): JSX.Element {
  const { data, error } = useJson<GalleryPage>(`/api/tracks?page=${page}&perPage=${perPage}`);
  if (error) return <Notice tone="bad">{error.message}</Notice>;
  if (!data) return <Progress label="Loading tracks…" />;
  if (data.total === 0) return <Empty title="No saved tracks yet">{children}</Empty>;
  return (
    <>
      <ul class="track-cards">
        {data.tracks.map((entry) => (
          <li key={entry.id + entry.name}>{card(entry, <CardFace entry={entry} />)}</li>
        ))}
      </ul>
      {(data.pages > 1 || page > 1) && (
        <nav class="row track-pages" aria-label="Pages of tracks">
          <IconButton
            icon="back"
            label="Newer tracks"
            disabled={page <= 1}
            onClick={() => onPage(Math.min(page - 1, data.pages))}
          />
          Page {page} of {data.pages}
          <IconButton icon="next" label="Older tracks" disabled={page >= data.pages} onClick={() => onPage(page + 1)} />
        </nav>
      )}
    </>
  );
}

function CardFace({ entry: { name, theme, lengthM, outline } }: { entry: GalleryEntry }): JSX.Element {
  const loop = useMemo(() => ({ x: outline.map(([x]) => x), y: outline.map(([, y]) => y) }), [outline]);
  return (
    <>
      <span class="track-card-map" aria-hidden="true">
        <TrackOutline track={loop} label="" />
      </span>
      <strong class="display truncate" dir="auto" title={name}>
        {name}
      </strong>
      <span class="label truncate">
        {formatLength(lengthM)} · {theme}
      </span>
    </>
  );
}
