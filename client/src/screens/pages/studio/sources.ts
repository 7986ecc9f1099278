import { batch, signal } from '@preact/signals';
import type { RejectedCandidate } from '../../../../../shared/src/protocol/generator.ts';
import type { TrackAnswer } from '../../../../../shared/src/protocol/tracks.ts';
import { DEFAULT_STYLE } from '../../../../../shared/src/styles/builtin-styles.ts';
import { trackFields } from '../../../../../shared/src/track/track-data.ts';
import { tidyWorldOptions } from '../../../../../shared/src/track/world-options.ts';
import { remembered } from '../../../storage/remembered.ts';
import { fetchJson } from '../../blocks/browser/api.ts';
import { candidatesIn, previewTrack, trackUrl } from '../../features/tracks/track-api.ts';
import { draft, openDraft, problem } from './draft.ts';
import { optionsOf, reviveParameters } from './parameters.ts';
import { noteVerdict } from './verdict.ts';

export const parameters = remembered('studio.parameters', reviveParameters);
/** What is being fetched, if anything. */
export const loading = signal<string>();
/** The candidates of a generation that found nothing. */
export const failedCandidates = signal<RejectedCandidate[]>();

let latestRequest = 0;

export function generate(): Promise<void> {
  const options = { ...optionsOf(parameters.value), theme: draft.value?.track.theme };
  return load('Generating…', previewTrack(options), ({ track: made, seed, verdict, rejected }) => {
    // The city's and paddock's options carry over, to be laid out afresh.
    const track = { ...made, world: tidyWorldOptions({ ...draft.value?.track.world, seed: undefined }) };
    parameters.value = {
      ...parameters.value,
      seed: parameters.value.seed.trim() === '' ? seed : parameters.value.seed,
    };
    noteVerdict(track, verdict);
    openDraft({
      track,
      source: `Seed ${seed}: ${options.difficulty} ${options.style && options.style !== DEFAULT_STYLE ? options.style : options.method}, ${options.length} m`,
      isPristine: true,
      rejected,
    });
  });
}

export function generateAtRandom(): Promise<void> {
  parameters.value = { ...parameters.value, seed: '' };
  return generate();
}

export function openStored(id: string, savedName?: string): Promise<void> {
  return load('Loading the track…', fetchJson<TrackAnswer>(trackUrl(id, savedName)), (stored) => {
    const track = trackFields(stored);
    openDraft({ track, source: `A copy of ${track.name}`, isPristine: false, rejected: [] });
  });
}

/** Only the answer to the latest request is used, in whatever order they come. */
export async function load<Answer>(
  label: string,
  request: Promise<Answer>,
  use: (answer: Answer) => void,
): Promise<void> {
  const mine = ++latestRequest;
  loading.value = label;
  const [outcome] = await Promise.allSettled([request]);
  if (mine !== latestRequest) return;
  batch(() => {
    loading.value = undefined;
    failedCandidates.value = undefined;
    if (outcome.status === 'fulfilled') return use(outcome.value);
    const error = outcome.reason as Error;
    problem.value = error.message;
    const candidates = candidatesIn(error);
    if (candidates?.length) failedCandidates.value = candidates;
  });
}
