import type { JSX } from 'preact';
import { MAX_CARS } from '../../../../../../shared/src/race/grid.ts';
import type { RoomView } from '../../../../net/room-view.ts';
import { raceAddress } from '../../../blocks/browser/addresses.ts';
import { Button, LinkButton } from '../../../blocks/ui/button.tsx';
import { plural } from '../../../blocks/ui/format.ts';
import { ownEntrant } from '../../../features/race/race-viewer.ts';
import { rulesQuery } from '../address.ts';
import type { Send } from './send.ts';

/** Turns a spectator into a driver, or back. */
export function SeatButton({ view, send }: { view: RoomView; send: Send }): JSX.Element {
  if (view.isShowcase) {
    return (
      <LinkButton
        variant="primary"
        icon="flag"
        href={raceAddress(view.trackId, 'race', view.settings.car) + rulesQuery(view.settings)}
      >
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

/** For a driver who has been eliminated, and would rather not watch the rest. */
export function SkipButton({ view, send }: { view: RoomView; send: Send }): JSX.Element | null {
  const { me, phase } = view;
  if (!me || phase !== 'race' || ownEntrant(view)?.eliminatedS === undefined) return null;
  return (
    <Button
      size="small"
      icon={me.ready ? 'check' : 'flag'}
      aria-pressed={me.ready}
      onClick={() => send('ready', { ready: !me.ready })}
    >
      {me.ready && view.players.length === 1 ? 'Finishing the race…' : 'Skip to results'}
    </Button>
  );
}

/** What to tell a driver who is ready while others are not. */
export function waitingNote({ players, me }: RoomView): string | undefined {
  const awaited = players.filter((player) => player.connected && !player.ready).length;
  return me?.ready && awaited > 0 ? `Waiting for ${plural(awaited, 'driver')}.` : undefined;
}
