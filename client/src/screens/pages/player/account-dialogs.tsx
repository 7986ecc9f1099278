import { HAS_SERVER } from '#host';
import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { DELETED_NAME, MOVE_CODE_MINUTES, type MoveCode } from '../../../../../shared/src/protocol/records.ts';
import { useAttempt } from '../../blocks/ui/attempt.ts';
import { Button } from '../../blocks/ui/button.tsx';
import { Dialog } from '../../blocks/ui/dialog.tsx';
import { TextField } from '../../blocks/ui/fields.tsx';
import { Notice, Progress } from '../../blocks/ui/status.tsx';
import { askForMoveCode, deletePlayer, moveHere } from '../../features/player/identity.ts';

const LONGEST_CODE = 64;

interface ChangeProps {
  onClose: () => void;
  onDone: () => void;
}

export function CodeDialog({ onClose }: { onClose: () => void }): JSX.Element {
  const [move, setMove] = useState<MoveCode>();
  const { failure, run } = useAttempt();
  const ask = (): void => run(() => askForMoveCode().then(setMove));
  useEffect(ask, []);
  return (
    <Dialog title="Move to another device" onClose={onClose}>
      {move ? (
        <>
          <p>
            On the other device, open <b>You</b>, choose <b>Enter a code or key</b> and type:
          </p>
          <output class="move-code" aria-label="Your code">
            {move.code}
          </output>
          <p class="muted">
            It works once, within {MOVE_CODE_MINUTES} minutes. Whoever enters it becomes you, so show it to nobody.
          </p>
        </>
      ) : failure ? (
        <>
          <Notice tone="bad">{failure}</Notice>
          <Button onClick={ask}>Try again</Button>
        </>
      ) : (
        <Progress label="Making a code…" />
      )}
    </Dialog>
  );
}

export function MoveDialog({ onClose, onDone }: ChangeProps): JSX.Element {
  const [code, setCode] = useState('');
  const { isBusy, failure, run } = useAttempt();

  function submit(event: Event): void {
    event.preventDefault();
    run(() => moveHere(code).then(onDone));
  }

  return (
    <Dialog title="Enter a code or key" onClose={onClose}>
      <form class="stack" onSubmit={submit}>
        <p class="muted">
          Choose <b>Get a code</b> on your other device, or use a key that you saved. What you have set here is added to
          that player’s records, for good, so enter only one of your own.
        </p>
        <TextField
          label="Code"
          placeholder="XXXX-XXXX-XXXX"
          autofocus
          maxLength={LONGEST_CODE}
          value={code}
          onChange={setCode}
        />
        {failure && <Notice tone="bad">{failure}</Notice>}
        <Button type="submit" variant="primary" disabled={!code.trim()}>
          {isBusy ? 'Moving…' : 'Move here'}
        </Button>
      </form>
    </Dialog>
  );
}

export function DeleteDialog({ onClose, onDone }: ChangeProps): JSX.Element {
  const { isBusy, failure, run } = useAttempt();
  return (
    <Dialog title="Delete your data?" onClose={onClose}>
      <p>
        {HAS_SERVER
          ? 'Your name, times, ghosts, likes, career and list of races go for good, on every device.'
          : 'Your name, level, career, times, ghosts and replays go for good.'}{' '}
        This cannot be undone.
      </p>
      <p class="muted">
        {HAS_SERVER && `Replays will call you “${DELETED_NAME}”. `}Tracks that you saved stay in the gallery.
      </p>
      {failure && <Notice tone="bad">{failure}</Notice>}
      <div class="row">
        <Button variant="primary" autofocus onClick={onClose}>
          Keep it
        </Button>
        <Button icon="warning" onClick={() => run(() => deletePlayer().then(onDone))}>
          {isBusy ? 'Deleting…' : 'Delete everything'}
        </Button>
      </div>
    </Dialog>
  );
}
