import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { Settings } from '../player/settings.tsx';
import { Leaderboard } from '../records/leaderboard.tsx';
import { trackAddress } from '../tracks/track-api.ts';
import { Button, LinkButton } from '../ui/button.tsx';
import { Dialog } from '../ui/dialog.tsx';
import type { GhostChoice } from './address.ts';

const GHOSTS = { best: 'Yours', record: 'Record', none: 'None' };

interface TrialMenuProps {
  trackId: string;
  choice: GhostChoice;
  onGhost: (choice: GhostChoice) => void;
  onRestart: () => void;
  onClose: () => void;
}

export function TrialMenu({ trackId, choice, onGhost, onRestart, onClose }: TrialMenuProps): JSX.Element {
  const [hasSettings, setHasSettings] = useState(false);
  return (
    <Dialog title="Time trial" wide onClose={onClose}>
      <div class="row">
        <Button variant="primary" icon="play" autofocus onClick={onClose}>
          Resume
        </Button>
        <Button icon="refresh" onClick={onRestart}>
          Restart
        </Button>
        <Button icon="sliders" aria-pressed={hasSettings} onClick={() => setHasSettings(!hasSettings)}>
          Settings
        </Button>
        <LinkButton icon="back" href={trackAddress(trackId)}>
          Leave
        </LinkButton>
      </div>
      {hasSettings ? (
        <Settings />
      ) : (
        <>
          <div class="row" role="group" aria-label="Ghost">
            <span class="label">Ghost</span>
            {Object.entries(GHOSTS).map(([ghost, label]) => (
              <Button key={ghost} size="small" aria-pressed={choice.ghost === ghost} onClick={() => onGhost({ ghost })}>
                {label}
              </Button>
            ))}
          </div>
          <Leaderboard trackId={trackId} onGhost={onGhost} />
        </>
      )}
    </Dialog>
  );
}
