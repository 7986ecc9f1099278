import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { BALLOT_SIZE } from '../../../../../../shared/src/protocol/ballot-state.ts';
import { styleNamed } from '../../../../../../shared/src/styles/builtin-styles.ts';
import type { CandidateView, RoomView } from '../../../../net/room-view.ts';
import { formatLength, plural } from '../../../blocks/ui/format.ts';
import { Thumbnail } from '../../../blocks/ui/track-outline.tsx';
import { CORNER_NAMES } from '../../../features/tracks/styles.ts';
import './ballot.css';

interface BallotProps {
  view: RoomView;
  chosenId: string | undefined;
  onChoose: (trackId: string) => void;
}

/** The three tracks of a vote, with who wants which. */
export function Ballot({ view, chosenId, onChoose }: BallotProps): JSX.Element {
  const awaited = view.phase === 'results' ? BALLOT_SIZE - view.ballot.length : 0;
  return (
    <div class="ballot">
      {view.ballot.map((candidate) => (
        <button
          key={candidate.trackId}
          type="button"
          aria-pressed={candidate.trackId === chosenId}
          onClick={() => onChoose(candidate.trackId)}
        >
          <Preview candidate={candidate} />
          <b class="truncate">{candidate.name}</b>
          <small class="truncate">
            {candidate.richIn
              ? `Full of ${CORNER_NAMES[candidate.richIn]}`
              : `${styleNamed(candidate.style).title} · ${formatLength(candidate.lengthM)} · ${candidate.theme}`}{' '}
          </small>
          <span class="ballot-votes" role="img" aria-label={plural(candidate.voters.length, 'vote')}>
            {candidate.voters.length > 0 && candidate.voters.length}
          </span>
        </button>
      ))}
      {Array.from({ length: awaited }, (_, i) => (
        <div key={i} class="muted">
          Building…
        </div>
      ))}
    </div>
  );
}

function Preview({ candidate: { trackId, outline } }: { candidate: CandidateView }): JSX.Element {
  const points = useMemo(
    () => Array.from({ length: outline.length / 2 }, (_, i): [number, number] => [outline[2 * i], outline[2 * i + 1]]),
    [trackId],
  );
  return (
    <span class="ballot-map" aria-hidden="true">
      <Thumbnail outline={points} />
    </span>
  );
}
