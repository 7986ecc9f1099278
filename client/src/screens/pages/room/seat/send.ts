import { useEffect, useRef } from 'preact/hooks';
import type { Refusal } from '../../../../../../shared/src/protocol/messages.ts';
import type { Profile } from '../../../../../../shared/src/protocol/players.ts';
import type { Messages, Session } from '../../../../net/session.ts';
import { useExpiring } from '../../../blocks/ui/status.tsx';

const REFUSAL_SHOWN_MS = 5000;

/** A name is sent once the typing pauses. */
const PROFILE_AFTER_MS = 250;

/** Asks the room for something. A refusal is shown to the player, so callers need not handle one. */
export type Send = <Type extends keyof Messages>(
  type: Type,
  ...message: Messages[Type] extends undefined ? [] : [Messages[Type]]
) => void;

/** A way to send, and the latest refusal for as long as it should be shown. */
export function useSend(session: Session): [Send, Refusal | undefined] {
  const [refusal, setRefusal] = useExpiring<Refusal>(REFUSAL_SHOWN_MS);
  return [(type, ...message) => void session.send(type, ...message).then(setRefusal), refusal];
}

export function useProfileSync(current: Profile, send: (profile: Profile) => void): void {
  const sent = useRef(current);
  useEffect(() => {
    if (current === sent.current) return undefined;
    const timer = setTimeout(() => send((sent.current = current)), PROFILE_AFTER_MS);
    return () => clearTimeout(timer);
  }, [current]);
}
