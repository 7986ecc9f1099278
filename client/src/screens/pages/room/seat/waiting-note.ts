import type { RoomView } from '../../../../net/room-view.ts';
import { plural } from '../../../blocks/ui/format.ts';

/** What to tell a driver who is ready while others are not. */
export function waitingNote({ players, me }: RoomView): string | undefined {
  const awaited = players.filter((player) => player.connected && !player.ready).length;
  return me?.ready && awaited > 0 ? `Waiting for ${plural(awaited, 'driver')}.` : undefined;
}
