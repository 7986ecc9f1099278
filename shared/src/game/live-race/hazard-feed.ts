import { HazardState, type RoomState } from '../../protocol/state.ts';
import type { Hazard } from '../../race/hazards.ts';

/** Brings the synced hazards up to date. Both lists are in the order of their making. */
export function publishHazards({ hazards: synced }: RoomState, hazards: readonly Hazard[]): void {
  for (let i = synced.length - 1; i >= 0; i--) if (!hazards.some(({ id }) => id === synced[i].id)) synced.splice(i, 1);
  hazards.forEach((hazard, i) => {
    if (i === synced.length) synced.push(new HazardState());
    Object.assign(synced[i], hazard, { alongMs: Math.min(0xff, Math.round(hazard.alongMs)) });
  });
}
