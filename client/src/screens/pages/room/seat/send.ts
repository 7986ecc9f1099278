import type { Refusal } from '../../../../../../shared/src/protocol/messages.ts';
import type { Messages, Session } from '../../../../net/session.ts';
import { useFleeting } from '../../../blocks/ui/fleeting.ts';

const REFUSAL_SHOWN_MS = 5000;

/** Asks the room for something. A refusal is shown to the player, so callers need not handle one. */
export type Send = <Type extends keyof Messages>(
  type: Type,
  ...message: Messages[Type] extends undefined ? [] : [Messages[Type]]
) => void;

/** A way to send, and the latest refusal for as long as it should be shown. */
export function useSend(session: Session): [Send, Refusal | undefined] {
  const [refusal, setRefusal] = useFleeting<Refusal>(REFUSAL_SHOWN_MS);
  return [(type, ...message) => void session.send(type, ...message).then(setRefusal), refusal];
}
