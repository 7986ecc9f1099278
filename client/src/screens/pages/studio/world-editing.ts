import { batch, signal } from '@preact/signals';
import { readWorldOptions } from '../../../../../shared/src/track/files/read-world-options.ts';
import { tidyWorldOptions, type WorldOptions } from '../../../../../shared/src/track/world-options.ts';
import { idOfTrack } from '../../../net/id-of-track.ts';
import { changeTrack, draft, problem } from './draft.ts';
import { noteVerdict, verdict } from './verdict.ts';

export const isGraphShown = signal(false);

/** Changes some of the city's and paddock's options; one given as undefined goes back to the usual. */
export function changeWorld({ seed, city, paddock }: WorldOptions, kind?: string): boolean {
  const track = draft.value?.track;
  if (!track) return false;
  const was = track.world ?? {};
  return setWorld(
    {
      // The id changes with every option, so the seed that it gave is kept, and one slider changes one thing.
      seed: seed ?? was.seed ?? idOfTrack(track),
      city: { ...was.city, ...city },
      paddock: { ...was.paddock, ...paddock },
    },
    kind,
  );
}

export function setWorld(options: WorldOptions, kind?: string): boolean {
  try {
    readWorldOptions(options, (_path, advice) => {
      throw new Error(advice);
    });
  } catch (error) {
    problem.value = `That change was not made. ${(error as Error).message}`;
    return false;
  }
  // Scenery makes no difference to the bots.
  const known = verdict.value;
  return batch(() => {
    const isChanged = changeTrack({ world: tidyWorldOptions(options) }, kind);
    if (known && draft.value) noteVerdict(draft.value.track, known);
    return isChanged;
  });
}
