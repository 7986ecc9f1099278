import type { JSX } from 'preact';
import { Button } from '../../../blocks/ui/button.tsx';
import { Dialog } from '../../../blocks/ui/dialog.tsx';
import { Notice } from '../../../blocks/ui/status.tsx';
import { keyName } from '../../../features/controls/key-names.ts';
import type { Couch } from '../../../features/split/couch.ts';
import { PlayerCards } from '../../../features/split/player-cards.tsx';

interface JoinDialogProps {
  couch: Couch;
  /** Shown here, as the dialog covers the page's notices. */
  problem: string | undefined;
  /** Given to a host who has nobody else to wait for. */
  onStart: (() => void) | undefined;
}

export function JoinDialog({ couch, problem, onStart }: JoinDialogProps): JSX.Element {
  const players = couch.players.value;
  const canStart = players.length > 1 && players.every((player) => player.hasControls.value);
  const close = (): void => void (couch.isOpen.value = false);
  return (
    <Dialog title="Split screen" wide onClose={close}>
      <p>
        Each player presses a button on a gamepad, or <kbd>{keyName('KeyW')}</kbd> or <kbd>↑</kbd> for their half of the
        keyboard.
      </p>
      <PlayerCards couch={couch} />
      {problem && <Notice tone="bad">{problem}</Notice>}
      <div class="row">
        {onStart && (
          <Button variant="primary" icon="flag" autofocus unavailable={!canStart} onClick={onStart}>
            Start race
          </Button>
        )}
        <Button variant={onStart ? 'secondary' : 'primary'} autofocus={!onStart} onClick={close}>
          {onStart ? 'Race settings' : 'Done'}
        </Button>
      </div>
    </Dialog>
  );
}
