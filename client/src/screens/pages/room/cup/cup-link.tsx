import type { JSX } from 'preact';
import { HAS_SERVER } from '#host';
import type { RoomSettings } from '../../../../../../shared/src/protocol/messages.ts';
import { CopyLink } from '../../../blocks/ui/copy-link.tsx';
import { Folded } from '../../../blocks/ui/folded.tsx';
import { cupAddress } from '../address.ts';

export function CupLink({ settings }: { settings: RoomSettings }): JSX.Element | null {
  if (!HAS_SERVER) return null;
  return (
    <Folded title="Share this cup" summary={settings.cupSeed}>
      <CopyLink label="Link to the same cup, in a room of their own" to={cupAddress(settings)} />
    </Folded>
  );
}
