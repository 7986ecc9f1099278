import type { RoomView } from '../../../../net/room-view.ts';

/** Chat is offered only where there is somebody at another screen to hear it. */
export function canChat({ settings, players, spectators }: RoomView, playersHere = 1): boolean {
  return settings.chat && players.length + spectators > Math.max(1, playersHere);
}
