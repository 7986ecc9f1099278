import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { HAS_SERVER } from '#host';
import { isRemembered } from '../../../storage/remembered.ts';
import { Button } from '../../blocks/ui/button.tsx';
import { CopyLink } from '../../blocks/ui/copy-link.tsx';
import { Panel } from '../../blocks/ui/panel.tsx';
import { Notice } from '../../blocks/ui/status.tsx';
import { agreedName } from '../../features/player/identity.ts';
import { KeyDialog } from '../../features/player/key-dialog.tsx';
import { ProfileFields } from '../../features/player/profile-fields.tsx';
import { profile } from '../../features/player/profile.ts';
import { CodeDialog, DeleteDialog, MoveDialog } from './account-dialogs.tsx';

/** What only the player can do: rename, move and delete. */
export function Account({ playerId, onMoved }: { playerId?: string; onMoved: () => void }): JSX.Element {
  const [dialog, setDialog] = useState<'code' | 'key' | 'move' | 'delete'>();
  const [news, setNews] = useState<string>();
  const close = (): void => setDialog(undefined);

  function finish(text: string): void {
    close();
    setNews(text);
    onMoved();
  }

  return (
    <div class="stack">
      {news && <Notice tone="good">{news}</Notice>}
      {!isRemembered('token') && (
        <Notice tone="bad">
          This browser keeps no site data, so it will forget you when this page closes or reloads. Allow site data
          {HAS_SERVER && ', or move to another device first'}.
        </Notice>
      )}
      <Panel title="Driver" actions={<NameStatus />}>
        <ProfileFields />
        {playerId && <CopyLink label="Link to your page" to={`/player/${playerId}`} />}
      </Panel>
      <Panel title="Your data">
        <p class="muted">
          {HAS_SERVER
            ? 'There is no account: this browser knows you. To play as yourself on another device, get a code here and enter it there. Save a key, and you can come back even if this one is lost.'
            : 'Your times, ghosts, replays, level and career are kept in this browser, and sent nowhere.'}
        </p>
        <div class="row">
          {HAS_SERVER && (
            <>
              <Button size="small" onClick={() => setDialog('code')}>
                Get a code
              </Button>
              <Button size="small" onClick={() => setDialog('move')}>
                Enter a code or key
              </Button>
              <Button size="small" onClick={() => setDialog('key')}>
                Save a key
              </Button>
            </>
          )}
          <Button size="small" variant="quiet" icon="close" onClick={() => setDialog('delete')}>
            Delete my data
          </Button>
        </div>
      </Panel>
      {dialog === 'code' && <CodeDialog onClose={close} />}
      {dialog === 'key' && <KeyDialog onClose={close} />}
      {dialog === 'move' && (
        <MoveDialog onClose={close} onDone={() => finish('Your records are on this device now.')} />
      )}
      {dialog === 'delete' && (
        <DeleteDialog
          onClose={close}
          onDone={() => finish('Your data is deleted. You start afresh under a new name.')}
        />
      )}
    </div>
  );
}

function NameStatus(): JSX.Element {
  return (
    <span class="label" role="status">
      {profile.value.name !== agreedName.value && 'Name not saved yet'}
    </span>
  );
}
