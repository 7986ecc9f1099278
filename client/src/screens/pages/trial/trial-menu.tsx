import { HAS_SERVER } from '#host';
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { trackAddress, type GhostChoice } from '../../blocks/browser/addresses.ts';
import { Button, LinkButton } from '../../blocks/ui/button.tsx';
import { CarChoice } from '../../features/cars/cars.tsx';
import { Settings } from '../../features/player/settings.tsx';
import { Leaderboard } from '../../features/records/leaderboard.tsx';
import { StageMenu } from '../../features/stage/stage-menu.tsx';

const GHOSTS = { best: 'Yours', ...(HAS_SERVER && { record: 'Record' }), none: 'None' };

interface TrialMenuProps {
  trackId: string;
  car: string;
  choice: GhostChoice;
  onCar: (car: string) => void;
  onGhost: (choice: GhostChoice) => void;
  onRestart: () => void;
  onClose: () => void;
}

export function TrialMenu({ trackId, car, choice, onCar, onGhost, onRestart, onClose }: TrialMenuProps): JSX.Element {
  const [hasSettings, setHasSettings] = useState(false);
  return (
    <StageMenu
      onClose={onClose}
      actions={
        <>
          <Button icon="refresh" onClick={onRestart}>
            Restart
          </Button>
          <Button icon="sliders" aria-pressed={hasSettings} onClick={() => setHasSettings(!hasSettings)}>
            Settings
          </Button>
          <LinkButton icon="back" href={trackAddress(trackId)}>
            Leave
          </LinkButton>
        </>
      }
    >
      {hasSettings ? (
        <Settings />
      ) : (
        <>
          <CarChoice value={car} onChange={onCar} />
          <div class="row" role="group" aria-label="Ghost">
            <span class="label">Ghost</span>
            {Object.entries(GHOSTS).map(([ghost, label]) => (
              <Button key={ghost} size="small" aria-pressed={choice.ghost === ghost} onClick={() => onGhost({ ghost })}>
                {label}
              </Button>
            ))}
          </div>
          <Leaderboard trackId={trackId} car={car} onGhost={onGhost} />
        </>
      )}
    </StageMenu>
  );
}
