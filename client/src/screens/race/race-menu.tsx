import type { JSX } from 'preact';
import type { RoomView } from '../../net/room-view.ts';
import { Settings } from '../player/settings.tsx';
import { InviteLink } from '../room/seat.tsx';
import { Button, LinkButton } from '../ui/button.tsx';
import { Dialog } from '../ui/dialog.tsx';

export function RaceMenu({ view, onClose }: { view: RoomView; onClose: () => void }): JSX.Element {
  return (
    <Dialog title="Menu" wide onClose={onClose}>
      <div class="row">
        <Button variant="primary" icon="play" autofocus onClick={onClose}>
          Resume
        </Button>
        <LinkButton icon="back" href="/">
          Leave
        </LinkButton>
        {view.phase !== 'results' && <p class="muted">The race goes on while this menu is open.</p>}
      </div>
      <Settings />
      <InviteLink view={view} />
    </Dialog>
  );
}
