import type { JSX } from 'preact';
import type { RoomView } from '../../../../net/room-view.ts';
import { Button } from '../../../blocks/ui/button.tsx';
import { waitingNote } from '../seat/seat.tsx';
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

export function whatNext(view: RoomView): string {
  const { secondsLeft, me } = view;
  if (secondsLeft !== undefined) return `The race starts in ${secondsLeft} s, or when everyone is ready.`;
  if (!me) return 'You are watching. Take a seat to race.';
  return waitingNote(view) ?? 'The race starts when everyone is ready.';
}
