import type { JSX } from 'preact';
import type { RoomView } from '../../../../net/room-view.ts';
import { Button } from '../../../blocks/ui/button.tsx';
import { plural } from '../../../blocks/ui/format.ts';
import type { Send } from '../seat/send.ts';

interface StartProps {
  view: RoomView;
  send: Send;
  size: 'small' | 'medium' | 'large';
}

export function ReadyButton({ view: { me }, send, size }: StartProps): JSX.Element | null {
  if (!me) return null;
  return (
    <Button
      variant={me.isHost ? 'secondary' : 'primary'}
      size={size}
      icon={me.ready ? 'check' : undefined}
      aria-pressed={me.ready}
      onClick={() => send('ready', { ready: !me.ready })}
    >
      Ready
    </Button>
  );
}

export function StartButton({ view: { me }, send, size }: StartProps): JSX.Element | null {
  if (!me?.isHost) return null;
  return (
    <Button variant="primary" size={size} onClick={() => send('start')}>
      Start race
    </Button>
  );
}

export function whatNext({ secondsLeft, players, me }: RoomView): string {
  if (secondsLeft !== undefined) return `The race starts in ${secondsLeft} s, or when everyone is ready.`;
  if (!me) return 'You are watching. Take a seat to race.';
  const awaited = players.filter((player) => player.connected && !player.ready).length;
  if (me.ready && awaited > 0) return `Waiting for ${plural(awaited, 'driver')}.`;
  return 'The race starts when everyone is ready.';
}
