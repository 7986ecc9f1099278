import type { JSX } from 'preact';
import { MAX_CARS } from '../../../../../../shared/src/race/grid.ts';
import type { RoomView } from '../../../../net/room-view.ts';
import { raceAddress } from '../../../blocks/browser/addresses.ts';
import { Button, LinkButton } from '../../../blocks/ui/button.tsx';
import { CopyLink } from '../../../blocks/ui/copy-link.tsx';
import type { Send } from './send.ts';

const LOOPBACK = /^(localhost|127\.[\d.]+|\[::1\])$/;

/** Turns a spectator into a driver, or back. */
export function SeatButton({ view, send }: { view: RoomView; send: Send }): JSX.Element {
  if (view.isShowcase) {
    return (
      <LinkButton variant="primary" icon="flag" href={raceAddress(view.trackId, 'race', view.settings.car)}>
        Race it
      </LinkButton>
    );
  }
  if (view.me) {
    return (
      <Button variant="quiet" icon="eye" onClick={() => send('role', { role: 'spectator' })}>
        Just watch
      </Button>
    );
  }
  const isFull = view.players.length >= MAX_CARS;
  return (
    <Button variant="primary" icon="flag" disabled={isFull} onClick={() => send('role', { role: 'driver' })}>
      {isFull ? 'No seat free' : 'Take a seat'}
    </Button>
  );
}

export function InviteLink({ view }: { view: RoomView }): JSX.Element {
  return (
    <CopyLink label="Invite link" to={view.isShowcase ? '/watch' : `/race/${view.id}`}>
      {LOOPBACK.test(location.hostname) && (
        <p class="muted">
          This link works only on this computer. For others, start the server with <code>--host</code>.
        </p>
      )}
    </CopyLink>
  );
}
