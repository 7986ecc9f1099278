import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { download } from '../../blocks/browser/download.ts';
import { useAttempt } from '../../blocks/ui/attempt.ts';
import { Button } from '../../blocks/ui/button.tsx';
import { Dialog } from '../../blocks/ui/dialog.tsx';
import { Notice } from '../../blocks/ui/status.tsx';
import { askForRecoveryKey } from './identity.ts';
import { profile } from './profile.ts';
import './key-dialog.css';

/** Makes the key that brings a player back on any device. Only on a click, as it replaces their last. */
export function KeyDialog({ onClose }: { onClose: () => void }): JSX.Element {
  const [key, setKey] = useState<string>();
  const { isBusy, failure, run } = useAttempt();
  const make = (): void => run(() => askForRecoveryKey().then((answer) => setKey(answer.key)));

  function save(): void {
    const lines = [
      `Hairpin key of ${profile.value.name}`,
      '',
      key,
      '',
      `Open ${location.origin}/player and choose "Enter a code or key".`,
      '',
    ];
    download(new Blob([lines.join('\n')], { type: 'text/plain' }), 'hairpin-key.txt');
  }

  return (
    <Dialog title="Save a key" onClose={onClose}>
      <p>
        A key brings back your career, times and name on any device, as often as you need. Whoever has it becomes you.
      </p>
      {key ? (
        <>
          <output class="recovery-key" aria-label="Your key">
            {key}
          </output>
          <p class="muted">It is shown only now. Download it, or write it down.</p>
          <Button variant="primary" icon="download" autofocus onClick={save}>
            Download
          </Button>
        </>
      ) : (
        <>
          <p class="muted">If you have made one before, that one stops working.</p>
          {failure && <Notice tone="bad">{failure}</Notice>}
          <Button variant="primary" autofocus onClick={make}>
            {isBusy ? 'Making a key…' : 'Make a key'}
          </Button>
        </>
      )}
    </Dialog>
  );
}
