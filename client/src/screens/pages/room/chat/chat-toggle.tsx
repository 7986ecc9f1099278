import type { JSX } from 'preact';
import type { RoomView } from '../../../../net/room-view.ts';
import { useServerInfo } from '../../../blocks/browser/server-info.ts';
import { Toggle } from '../../../blocks/ui/fields.tsx';
import type { Send } from '../seat/send.ts';

/** The host's switch. A server whose owner has turned chat off has none. */
export function ChatToggle({ view, send }: { view: RoomView; send: Send }): JSX.Element | null {
  if (!useServerInfo()?.chat) return null;
  return (
    <Toggle
      label="Chat"
      value={view.settings.chat}
      disabled={!view.me?.isHost}
      onChange={(chat) => send('settings', { chat })}
    />
  );
}
