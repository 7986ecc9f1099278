import type { JoinOptions } from '../../../../shared/src/protocol/messages.ts';
import { cleanText } from '../../../../shared/src/text/clean-text.ts';
import type { JoinRequest } from '../../net/connect.ts';
import type { RoomView } from '../../net/room-view.ts';

/** What a page's address asks for: `/new`, `/race/:room`, `/watch/:room` or `/watch`. */
export function requestAt(address: string, profile: JoinOptions): JoinRequest {
  const { pathname, searchParams } = new URL(address, 'http://localhost');
  const [page, roomId] = pathname.split('/').filter(Boolean);
  if (page === 'new') return newRoom(searchParams, profile);
  if (!roomId) return { kind: 'showcase' };
  return { kind: 'join', roomId, options: { ...profile, role: page === 'watch' ? 'spectator' : 'driver' } };
}

/** The address that brings this viewer back to where they are. */
export function addressOf({ id, isShowcase, me }: Pick<RoomView, 'id' | 'isShowcase' | 'me'>): string {
  return isShowcase ? '/watch' : `/${me ? 'race' : 'watch'}/${id}`;
}

function newRoom(query: URLSearchParams, profile: JoinOptions): JoinRequest {
  const mode = query.get('mode');
  if (mode === 'quick') return { kind: 'quick', options: profile };
  const trackId = query.get('track');
  const roomName = cleanText(query.get('name') ?? '');
  const options = { ...profile, ...(trackId && { trackId }), ...(roomName && { roomName }) };
  if (mode === 'race' || mode === 'watch') {
    const role = mode === 'race' ? 'driver' : 'spectator';
    return { kind: 'create', options: { ...options, role, private: true, start: 'now' } };
  }
  return { kind: 'create', options: { ...options, private: mode === 'private' } };
}
