import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { sampleEvenly } from '../../../../../shared/src/geometry/arc-length.ts';
import type { RejectedCandidate } from '../../../../../shared/src/protocol/generator.ts';
import { trackSpline } from '../../../../../shared/src/track/build-track.ts';
import { Panel, Tag } from '../../blocks/ui/panel.tsx';
import { outlineOf, TrackOutline } from '../../blocks/ui/track-outline.tsx';
import { draft, openDraft } from './draft.ts';
import { failedCandidates } from './sources.ts';

const OUTLINE_SPACING_M = 6;

/** What the generator tried and threw away on the way to the draft, or to finding nothing. */
export function RejectedPanel(): JSX.Element | null {
  const rejected = failedCandidates.value ?? draft.value?.rejected ?? [];
  if (rejected.length === 0 && !draft.value?.isPristine) return null;
  const open = ({ track }: RejectedCandidate, i: number): void =>
    void openDraft({ track, source: `Rejected candidate ${i + 1}`, isPristine: false, rejected });
  return (
    <Panel title="Rejected" actions={<Tag>{rejected.length}</Tag>} class="studio-rejected">
      {rejected.length === 0 ? (
        <p class="muted">The first candidate passed every check.</p>
      ) : (
        <ol class="candidates">
          {rejected.map((candidate, i) => (
            <li key={i}>
              <button type="button" title="Open it, to look or to mend" onClick={() => open(candidate, i)}>
                <Sketch candidate={candidate} />
                {candidate.reasons[0].message}
              </button>
            </li>
          ))}
        </ol>
      )}
    </Panel>
  );
}

function Sketch({ candidate }: { candidate: RejectedCandidate }): JSX.Element {
  const centre = useMemo(() => sampleEvenly(trackSpline(candidate.track), OUTLINE_SPACING_M), [candidate]);
  const { project } = useMemo(() => outlineOf(centre), [centre]);
  return (
    <TrackOutline track={centre} label="Rejected candidate">
      {candidate.reasons.map(({ x, y }, i) => (
        <circle key={i} r={6} transform={`translate(${project(x, y).join()})`} />
      ))}
    </TrackOutline>
  );
}
