import type { JSX } from 'preact';
import type { Track } from '../../../../../shared/src/track/track.ts';
import { plural } from '../../blocks/ui/format.ts';
import { Panel, Tag } from '../../blocks/ui/panel.tsx';
import { Notice } from '../../blocks/ui/status.tsx';
import { TrackFacts } from '../../features/tracks/track-facts.tsx';
import { LapList } from './lap-controls.tsx';
import type { LapPlayer } from './lap-player.ts';
import { PlaceList } from './place-list.tsx';
import { checkFailure, verdict } from './verdict.ts';

export function VerdictPanel({ track, player }: { track: Track; player: LapPlayer }): JSX.Element {
  return (
    <Panel title="Check" actions={<Status />} class="studio-verdict">
      <TrackFacts track={track} />
      {checkFailure.value && <Notice tone="bad">{checkFailure.value}</Notice>}
      <PlaceList kind="Faults" places={verdict.value?.reasons ?? []} />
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
