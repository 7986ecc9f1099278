import { HAS_SERVER } from '#host';
import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { RECONNECT_WINDOW_S } from '../../../../../shared/src/protocol/messages.ts';
import type { Session } from '../../../net/session.ts';
import { LinkButton } from '../../blocks/ui/button.tsx';
import { Notice } from '../../blocks/ui/status.tsx';
import './connection-notice.css';

export const WAITING = HAS_SERVER ? 'Waiting for the server…' : 'Catching up…';

export function ConnectionNotice({ session }: { session: Session }): JSX.Element | null {
  if (session.link.value === 'stalled') return <Notice tone="bad">{WAITING}</Notice>;
  if (session.link.value !== 'reconnecting') return null;
  const { ownSlot, canPause = false } = session.room.value;
  return <Reconnecting hasCar={ownSlot !== undefined} canPause={canPause} />;
}

function Reconnecting({ hasCar, canPause }: { hasCar: boolean; canPause: boolean }): JSX.Element {
  const [leftS, setLeftS] = useState<number>(RECONNECT_WINDOW_S);
  useEffect(() => {
    const timer = setInterval(() => setLeftS((wasS) => wasS - 1), 1000);
    return () => clearInterval(timer);
  }, []);
  return (
    <Notice tone="bad">
      <div class="reconnecting row">
        <span>
          Reconnecting…{' '}
          {canPause
            ? 'The race is paused until you are back.'
            : hasCar && 'A bot is driving your car until you are back.'}
        </span>
        <span class="progress-bar" />
        {!canPause && <b aria-hidden="true">{leftS > 0 ? `${leftS} s` : 'Last tries'}</b>}
        <LinkButton size="small" href="/">
          Leave
        </LinkButton>
      </div>
    </Notice>
  );
}
