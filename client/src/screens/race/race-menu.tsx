import type { JSX } from 'preact';
import { useLocation } from 'preact-iso';
import type { RoomView } from '../../net/room-view.ts';
import { BOT_SKILLS, botSkill } from '../player/preferences.ts';
import { Settings } from '../player/settings.tsx';
import { restartAddress } from '../room/address.ts';
import { InviteLink } from '../room/seat.tsx';
import { Button, LinkButton } from '../ui/button.tsx';
import { Dialog } from '../ui/dialog.tsx';
import { Segmented } from '../ui/fields.tsx';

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
      {view.me && view.players.length === 1 && view.spectators === 0 && <Restart view={view} />}
      <Settings />
      <InviteLink view={view} />
    </Dialog>
  );
}

/** Restarting leaves the room, so it is offered only to a driver who has it to themselves. */
function Restart({ view }: { view: RoomView }): JSX.Element {
  const { route } = useLocation();
  return (
    <div class="race-restart row">
      <Segmented
        label="Bots’ skill on a restart"
        options={BOT_SKILLS}
        value={botSkill.value}
        onChange={(skill) => (botSkill.value = skill)}
      />
      <Button icon="undo" onClick={() => route(restartAddress(view), true)}>
        Restart race
      </Button>
    </div>
  );
}
