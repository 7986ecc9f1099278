import type { Profile } from './players.ts';

/** People who explore one track meet in a `roam` room. Those waiting in one lobby meet in a `lobby-roam` room. */
export const ROAM_ROOM = 'roam';
export const LOBBY_ROAM_ROOM = 'lobby-roam';

export interface RoamOptions extends Partial<Profile> {
  trackId: string;
  /** Everyone's, if this opens the room. */
  car?: string;
  /** For `lobby-roam`: the id of the race room, which only its link gives away. */
  lobbyId?: string;
}
