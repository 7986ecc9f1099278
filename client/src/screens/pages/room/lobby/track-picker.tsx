import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { Link } from '../../../blocks/ui/link.tsx';
import { TrackCards } from '../../../features/tracks/track-cards.tsx';

const PER_PAGE = 12;

/** The gallery as a choice, for a room's host. */
export function TrackPicker({ onPick }: { onPick: (id: string) => void }): JSX.Element {
  const [page, setPage] = useState(1);
  return (
    <TrackCards
      page={page}
      perPage={PER_PAGE}
      onPage={setPage}
      card={({ id }, face) => (
        <button type="button" class="track-card" onClick={() => onPick(id)}>
          {face}
        </button>
      )}
    >
      <span>
        Make one in{' '}
        <Link href="/studio" target="_blank">
          the studio
        </Link>{' '}
        and save it. The studio opens in a new tab, so you keep your seat.
      </span>
    </TrackCards>
  );
}
