import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { encode } from 'uqr';
import { isLoopback, ROOM_CODE_LENGTH } from '../../../../../../shared/src/protocol/invites.ts';
import type { RoomView } from '../../../../net/room-view.ts';
import { useInviteUrl } from '../../../blocks/browser/server-info.ts';
import { CopyLink } from '../../../blocks/ui/copy-link.tsx';
import { inviteAddress } from '../address.ts';

/** Three ways in for a friend: a picture to scan, a code to type and a link to send. */
export function Invite({ view }: { view: RoomView }): JSX.Element {
  const url = useInviteUrl(inviteAddress(view));
  const canScan = !isLoopback(url.hostname);
  const half = ROOM_CODE_LENGTH / 2;
  return (
    <div class="invite">
      {canScan && <QrCode text={url.href} />}
      <div role="group" aria-label="Room code">
        <span class="label">Room code</span>
        <b class="invite-code">
          {view.code.slice(0, half)} {view.code.slice(half)}
        </b>
        <p class="muted">
          {canScan ? 'Scan this, or type the code at' : 'Type the code at'} <b>{url.host}</b>
        </p>
      </div>
      <CopyLink label="Invite link" to={inviteAddress(view)} />
    </div>
  );
}

function QrCode({ text }: { text: string }): JSX.Element {
  const { size, data } = useMemo(() => encode(text, { border: 3 }), [text]);
  const path = data.flatMap((row, y) => row.map((isDark, x) => (isDark ? `M${x} ${y}h1v1h-1z` : ''))).join('');
  return (
    <svg class="qr-code" viewBox={`0 0 ${size} ${size}`} role="img" aria-label="QR code" shape-rendering="crispEdges">
      <rect width={size} height={size} fill="#fff" />
      <path d={path} />
    </svg>
  );
}
