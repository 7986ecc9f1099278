import { computed, effect, signal } from '@preact/signals';
import type { Verdict } from '../../../../../shared/src/protocol/generator.ts';
import type { TrackData } from '../../../../../shared/src/track/track-data.ts';
import { checkTrack } from '../../features/tracks/track-api.ts';
import { draft } from './draft.ts';

/** The server is asked once the edits pause for this long. */
const SETTLE_MS = 250;
const RETRY_MS = 4000;

/** Undo brings back the very same track, and with it its verdict. */
const known = new WeakMap<TrackData, Verdict>();
const answers = signal(0);
const failure = signal<{ track: TrackData; message: string }>();

/** Of the draft in hand; undefined while it is being checked. */
export const verdict = computed(() => (answers.value > 0 && draft.value ? known.get(draft.value.track) : undefined));
/** Why the draft in hand could not be checked. */
export const checkFailure = computed(() =>
  !verdict.value && failure.value?.track === draft.value?.track ? failure.value?.message : undefined,
);

export function noteVerdict(track: TrackData, answer: Verdict): void {
  known.set(track, answer);
  answers.value++;
}

/** Has the server check each draft that has no verdict, until the function it returns is called. */
export function keepChecking(): () => void {
  return effect(() => {
    const track = draft.value?.track;
    if (!track || verdict.value) return undefined;
    const hasFailed = failure.value?.track === track;
    const check = (): void => {
      checkTrack(track).then(
        (checked) => noteVerdict(track, checked.verdict),
        ({ message }: Error) => (failure.value = { track, message }),
      );
    };
    const timer = setTimeout(check, hasFailed ? RETRY_MS : SETTLE_MS);
    return () => clearTimeout(timer);
  });
}
