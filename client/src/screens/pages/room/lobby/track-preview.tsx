import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { FLIPS } from '../../../../../../shared/src/track/flips.ts';
import type { Scene } from '../../../../frame/frame.ts';
import type { RoomView } from '../../../../net/room-view.ts';
import { trackAddress, trialAddress } from '../../../blocks/browser/addresses.ts';
import { Button, IconButton } from '../../../blocks/ui/button.tsx';
import { Dialog } from '../../../blocks/ui/dialog.tsx';
import { formatLength } from '../../../blocks/ui/format.ts';
import { Link } from '../../../blocks/ui/link.tsx';
import { Facts, Panel } from '../../../blocks/ui/panel.tsx';
import { Progress } from '../../../blocks/ui/status.tsx';
import { TrackOutline } from '../../../blocks/ui/track-outline.tsx';
import { FLIP_LABELS } from '../../../features/tracks/styles.ts';
import type { Send } from '../seat/send.ts';
import { Ballot } from '../vote/ballot.tsx';
import { TrackPicker } from './track-picker.tsx';

interface TrackPreviewProps {
  view: RoomView;
  scene: Scene | undefined;
  send: Send;
}

export function TrackPreview({ view, scene, send }: TrackPreviewProps): JSX.Element {
  const [picking, setPicking] = useState(false);
  const [isOverruling, setOverruling] = useState(false);
  const isStale = view.generating || scene?.id !== view.trackId;

  const isFree = view.me?.isHost && !view.cup;

  function pick(trackId: string): void {
    setPicking(false);
    setOverruling(false);
    send('track', { trackId });
  }

  // In a tab of its own, as leaving this page gives up the seat.
  const link = (
    <div class="row">
      <Link class="label" href={trialAddress(view.trackId, view.settings.car)} target="_blank">
        Time trial
      </Link>
      <span class="muted" aria-hidden="true">
        ·
      </span>
      <Link class="label" href={trackAddress(view.trackId)} target="_blank">
        Track’s page
      </Link>
    </div>
  );
  return (
    <Panel title="Track" class="track-preview" actions={link}>
      <div class="track-preview-map" data-stale={isStale || undefined}>
        {scene && <TrackOutline track={scene.track} label={`Map of ${scene.track.data.name}`} />}
        {isFree && (
          <div class="track-preview-flips">
            {FLIPS.map((flip) => (
              <IconButton
                key={flip}
                size="small"
                variant="quiet"
                icon={flip}
                label={`${FLIP_LABELS[flip]} the track`}
                onClick={() => view.generating || send('flip', { flip })}
              />
            ))}
          </div>
        )}
        {isStale && <Progress label="Building a track and test-driving it…" />}
      </div>
      <div class="track-preview-facts">
        {scene && <SceneFacts scene={scene} />}
        {isFree && (
          <div class="row">
            <Button size="small" icon="refresh" onClick={() => view.generating || send('track', {})}>
              New track
            </Button>
            <Button size="small" icon="grid" onClick={() => setPicking(true)}>
              Saved tracks
            </Button>
            {view.ballot.length > 1 && (
              <Button size="small" icon="check" onClick={() => setOverruling(true)}>
                The vote
              </Button>
            )}
          </div>
        )}
      </div>
      {isOverruling && (
        <Dialog title="Choose from the vote" onClose={() => setOverruling(false)}>
          <Ballot view={view} chosenId={view.trackId} onChoose={pick} />
        </Dialog>
      )}
      {picking && (
        <Dialog title="Saved tracks" wide onClose={() => setPicking(false)}>
          <TrackPicker onPick={pick} />
        </Dialog>
      )}
    </Panel>
  );
}

function SceneFacts({ scene: { track, theme } }: { scene: Scene }): JSX.Element {
  return (
    <>
      <h3 dir="auto">{track.data.name}</h3>
      <Facts
        facts={{
          Style: track.style.title,
          Length: formatLength(track.lengthM),

          Theme: theme.title,
        }}
      />
    </>
  );
}
