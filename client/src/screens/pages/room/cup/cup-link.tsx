import type { JSX } from 'preact';
import { HAS_SERVER } from '#host';
import type { RoomSettings } from '../../../../../../shared/src/protocol/messages.ts';
import { Folded } from '../../../blocks/ui/folded.tsx';
import { cupAddress } from '../address.ts';
import { InviteLink, useInviteUrl } from '../seat/invite-link.tsx';

export function CupLink({ settings }: { settings: RoomSettings }): JSX.Element | null {
  const url = useInviteUrl(cupAddress(settings));
  if (!HAS_SERVER) return null;
  return (
    <Folded title="Share this cup" summary={settings.cupSeed}>
      <InviteLink label="Link to the same cup, in a room of their own" url={url} />
    </Folded>
  );
}
