import type { JSX } from 'preact';
import { isLoopback, type ServerInfo } from '../../../../../../shared/src/protocol/invites.ts';
import type { RoomView } from '../../../../net/room-view.ts';
import { useJson } from '../../../blocks/browser/use-json.ts';
import { CopyLink } from '../../../blocks/ui/copy-link.tsx';

/** What the server says of itself. Undefined until it has, and where there is none. */
export function useServerInfo(): ServerInfo | undefined {
  return useJson<ServerInfo>('/api/server').data;
}

/** An address as a friend on another device must be given it. */
export function useInviteUrl(address: string): URL {
  return new URL(address, useServerInfo()?.inviteUrl ?? location.origin);
}

export function inviteAddress({ id, isShowcase, cup }: RoomView): string {
  return isShowcase ? '/watch' : `/${cup?.career ? 'watch' : 'race'}/${id}`;
}

export function InviteLink({ url, label = 'Invite link' }: { url: URL; label?: string }): JSX.Element {
  return (
    <CopyLink label={label} to={url.href}>
      {isLoopback(url.hostname) && (
        <p class="muted">
          This link works only on this computer. To let friends on your network in, start the game with{' '}
          <code>npm start -- --lan</code>.
        </p>
      )}
    </CopyLink>
  );
}
