import { computed, signal } from '@preact/signals';
import type { ImportedTrack, ImportOptions } from '../../../../../shared/src/protocol/imports.ts';
import { MAX_FILE_BYTES, TOO_LARGE } from '../../../../../shared/src/track/files/limits.ts';
import { hintsIn, importFiles } from '../../features/tracks/track-api.ts';
import { changeTrack, draft, openDraft, problem } from './draft.ts';
import { camera } from './editor.ts';
import { load } from './sources.ts';
import { noteVerdict } from './verdict.ts';

export interface Import extends ImportedTrack {
  files: File[];
  options: ImportOptions;
}

/** Another try at a refused file, with other options. */
interface Offer {
  label: string;
  take: () => void;
}

const MOST_OFFERS = 12;
/** A refusal ends by naming the command line's flags, and here there are buttons. */
const FLAG_ADVICE = / (Choose one with|Try|Give its length with) --.*/s;
/** For a file whose scale is unknown. The Import panel then changes it. */
const TRIAL_LENGTH_M = 2000;

const latest = signal<Import>();
const refusal = signal<{ message: string; offers: Offer[] }>();

/** The import that the draft in hand came from, until its points are edited. */
export const shownImport = computed(() => {
  const points = draft.value?.track.points;
  return points === latest.value?.track.points || points === latest.value?.before.points ? latest.value : undefined;
});
export const isMendedShown = computed(() => draft.value?.track.points === shownImport.value?.track.points);
export const offers = computed(() => (refusal.value?.message === problem.value ? (refusal.value?.offers ?? []) : []));

export function takeFiles(...files: File[]): void {
  const large = files.find(({ size }) => size > MAX_FILE_BYTES);
  if (files.length > 2) problem.value = 'Give one file, or two with an edge of the road in each.';
  else if (large) problem.value = `${large.name}: ${TOO_LARGE}`;
  else importWith(files, {});
}

export function importWith(files: File[], options: ImportOptions): void {
  const source = files.map(({ name }) => name).join(' and ');
  const request = importFiles(files, options).catch((error: Error) => {
    refusal.value = {
      message: `${source}: ${error.message.replace(FLAG_ADVICE, '')}`,
      offers: offersFor(error).map(([label, more]) => ({
        label,
        take: () => importWith(files, { ...options, ...more }),
      })),
    };
    throw new Error(refusal.value.message);
  });
  void load('Reading the file…', request, (imported) => {
    latest.value = { ...imported, files, options };
    noteVerdict(imported.track, imported.verdict);
    openDraft({ track: imported.track, source, isPristine: false, rejected: [] });
  });
}

/** Either may be edited by hand. */
export function showMended(isMended: boolean): void {
  if (!draft.value || !shownImport.value) return;
  const { points, spline, paving } = isMended ? shownImport.value.track : shownImport.value.before;
  camera.hold();
  changeTrack({ points, spline, paving }, 'before and after');
}

function offersFor(error: Error): [label: string, options: ImportOptions][] {
  const { loops, scale } = hintsIn(error);
  if (loops) return loops.slice(0, MOST_OFFERS).map(({ name, lengthM }) => [`${name}, ${lengthM} m`, { pick: name }]);
  if (scale) return [[`Scale it by ${scale}`, { scale, length: undefined }]];
  return FLAG_ADVICE.test(error.message)
    ? [[`Make it ${TRIAL_LENGTH_M} m long`, { scale: undefined, length: TRIAL_LENGTH_M }]]
    : [];
}
