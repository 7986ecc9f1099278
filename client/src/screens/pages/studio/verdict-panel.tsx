import type { JSX } from 'preact';
import type { Reason } from '../../../../../shared/src/protocol/generator.ts';
import type { Track } from '../../../../../shared/src/track/track.ts';
import { plural } from '../../blocks/ui/format.ts';
import { Panel, Tag } from '../../blocks/ui/panel.tsx';
import { Notice } from '../../blocks/ui/status.tsx';
import { TrackFacts } from '../../features/tracks/track-facts.tsx';
import { camera } from './editor.ts';
import { LapList } from './lap-controls.tsx';
import type { LapPlayer } from './lap-player.ts';
import { checkFailure, verdict } from './verdict.ts';

const FAULT_PIXELS_PER_M = 2.5;

export function VerdictPanel({ track, player }: { track: Track; player: LapPlayer }): JSX.Element {
  const reasons = verdict.value?.reasons ?? [];
  const show = (reason: Reason): void =>
    camera.lookAt(reason, Math.max(FAULT_PIXELS_PER_M, camera.view.value.pixelsPerM));
  return (
    <Panel title="Check" actions={<Status />} class="studio-verdict">
      <TrackFacts track={track} />
      {checkFailure.value && <Notice tone="bad">{checkFailure.value}</Notice>}
      {reasons.length > 0 && (
        <ol class="faults" aria-label="Faults">
          {reasons.map((reason, i) => (
            <li key={i}>
              <button type="button" title="Show it on the map" onClick={() => show(reason)}>
                <b>{i + 1}</b>
                {reason.message}
              </button>
            </li>
          ))}
        </ol>
      )}
      <LapList player={player} />
    </Panel>
  );
}

function Status(): JSX.Element {
  const known = verdict.value;
  const tag = known ? (
    <Tag tone={known.valid ? 'good' : 'bad'}>{known.valid ? 'Drivable' : plural(known.reasons.length, 'fault')}</Tag>
  ) : (
    <Tag tone={checkFailure.value ? 'warn' : 'plain'}>{checkFailure.value ? 'Not checked' : 'Checking…'}</Tag>
  );
  return <span role="status">{tag}</span>;
}
