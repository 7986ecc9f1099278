import type { JSX } from 'preact';
import type { Session } from '../../../net/session.ts';
import { Notice } from '../../blocks/ui/status.tsx';

export function LinkNotice({ session }: { session: Session }): JSX.Element | null {
  if (session.link.value === 'stalled') return <Notice tone="bad">Waiting for the server…</Notice>;
  if (session.link.value !== 'reconnecting') return null;
  const hasCar = session.room.value.ownSlot !== undefined;
  return <Notice tone="bad">Reconnecting… {hasCar && 'A bot is driving your car until you are back.'}</Notice>;
}
