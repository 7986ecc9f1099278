import type { ReadonlySignal, Signal } from '@preact/signals';
import type { RaceView } from '../../../../net/room-view.ts';

/** Keeps `rise` at the levels that the player has gained by the race just run, until the returned function is called. */
export function watchLevel(room: ReadonlySignal<RaceView>, rise: Signal<number>): () => void {
  let before: number | undefined;
  return room.subscribe(({ entrants, ownSlot, phase, me }) => {
    const own = entrants.find((entrant) => entrant.slot === ownSlot);
    if (phase !== 'results' && own?.finishS === undefined) before = me?.level;
    rise.value = me && before !== undefined ? me.level - before : 0;
  });
}
