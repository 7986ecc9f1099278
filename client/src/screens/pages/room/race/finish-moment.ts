import type { ReadonlySignal, Signal } from '@preact/signals';
import type { RaceView } from '../../../../net/room-view.ts';

const MOMENT_MS = 3000;

/**
 * Sets `isOn` for a moment after the player is seen to finish, until the returned function is called. The last car home
 * ends the race, so without it that driver would see the results in place of their banner.
 */
export function watchForFinish(room: ReadonlySignal<RaceView>, isOn: Signal<boolean>): () => void {
  let timer: ReturnType<typeof setTimeout> | undefined;
  let wasRacing = false;
  const unsubscribe = room.subscribe(({ entrants, ownSlot, phase, isQualifying }) => {
    const own = entrants.find((entrant) => entrant.slot === ownSlot);
    if (wasRacing && own?.finishS !== undefined) {
      isOn.value = true;
      timer = setTimeout(() => (isOn.value = false), MOMENT_MS);
    }
    wasRacing = phase === 'race' && !isQualifying && own !== undefined && own.finishS === undefined;
  });
  return () => {
    unsubscribe();
    clearTimeout(timer);
  };
}
