import { computed, signal } from '@preact/signals';
import type { RejectedCandidate } from '../../../../../shared/src/protocol/generator.ts';
import { checkLap } from '../../../../../shared/src/track/files/check-lap.ts';
import { TRACK_VERSIONS, trackFields, type TrackData } from '../../../../../shared/src/track/track-data.ts';
import { remembered } from '../../../storage/remembered.ts';
import { trimmed, withStep, type History } from './history.ts';

export interface Draft {
  track: TrackData;
  /** Where it began, such as a seed or a file. Edits keep it. */
  source: string;
  /** The generator made it and no point has been touched, so nothing is lost by generating again. */
  isPristine: boolean;
  rejected: RejectedCandidate[];
}

/** Undo outlives a reload for as many steps as hold this many points, which keeps within the browser's quota. */
const REMEMBERED_POINTS = 20_000;
/** Changes of one kind that come this close together are undone as one. */
const AMEND_MS = 800;

const stored = remembered('studio.drafts', reviveHistory);
const history = signal(stored.peek());
history.subscribe((value) => (stored.value = trimmed(value, pointsIn, REMEMBERED_POINTS)));
let lastChange: { kind?: string; timeMs: number } | undefined;

export const draft = computed(() => history.value.steps.at(history.value.at));
export const canUndo = computed(() => history.value.at > 0);
export const canRedo = computed(() => history.value.at + 1 < history.value.steps.length);
/** The last thing that went wrong, until it is dismissed or the work moves on. */
export const problem = signal<string>();

/** Makes a draft the one in hand, unless it is no lap at all. */
export function openDraft(next: Draft, kind?: string): boolean {
  try {
    checkLap(next.track);
  } catch (error) {
    problem.value = `That change was not made. ${(error as Error).message}`;
    return false;
  }
  const timeMs = performance.now();
  const amends = kind !== undefined && kind === lastChange?.kind && timeMs - lastChange.timeMs < AMEND_MS;
  lastChange = { kind, timeMs };
  problem.value = undefined;
  history.value = withStep(history.value, next, amends);
  return true;
}

export function changeTrack(change: Partial<TrackData>, kind?: string): boolean {
  const current = draft.value;
  if (!current) return false;
  const isPristine = current.isPristine && !change.points && !change.name;
  return openDraft({ ...current, isPristine, track: trackFields({ ...current.track, ...change }) }, kind);
}

export function undo(): void {
  if (canUndo.value) travel(-1);
}

export function redo(): void {
  if (canRedo.value) travel(1);
}

function travel(steps: number): void {
  lastChange = undefined;
  problem.value = undefined;
  history.value = { ...history.value, at: history.value.at + steps };
}

function pointsIn({ track, rejected }: Draft): number {
  return rejected.reduce((sum, candidate) => sum + candidate.track.points.length, track.points.length);
}

function reviveHistory(value: unknown): History<Draft> {
  try {
    const revived = value as History<Draft>;
    const { track } = revived.steps[revived.at];
    checkLap(track);
    if (TRACK_VERSIONS.includes(track.version) && revived.steps.every(pointsIn)) return revived;
  } catch {
    // Nothing was stored, or something else was.
  }
  return { steps: [], at: 0 };
}
