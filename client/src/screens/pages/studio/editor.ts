import { batch, computed, signal } from '@preact/signals';
import { wrap } from '../../../../../shared/src/geometry/scalar.ts';
import type { Vector } from '../../../../../shared/src/geometry/vector.ts';
import { MIN_POINTS } from '../../../../../shared/src/track/files/limits.ts';
import { gapM } from '../../../../../shared/src/track/files/polyline.ts';
import { mirrored, reversed, startingAt } from '../../../../../shared/src/track/flips.ts';
import type { ControlPoint, TrackData } from '../../../../../shared/src/track/track-data.ts';
import { isInView, MapCamera, toScreen } from '../../features/map/map-camera.ts';
import { changeTrack, draft, problem } from './draft.ts';
import { influence, moved, widened, withPointAt } from './edits.ts';

/** Points in a corner are metres apart, and moving one alone would only make a kink. */
const DEFAULT_REACH_M = 80;
const CLOSEST_POINTS_M = 1.5;
const KEPT_IN_VIEW_PX = 20;

export const camera = new MapCamera();
export const points = computed(() => draft.value?.track.points ?? []);

const chosen = signal<number>();
export const selected = computed(() => ((chosen.value ?? Infinity) < points.value.length ? chosen.value : undefined));
/** The points as they would be if the drag in progress ended here. */
export const dragged = signal<ControlPoint[]>();

/** How far along the lap a point's neighbours follow it. */
export const reachM = signal(DEFAULT_REACH_M);
/** Each point's share in a change to the selected one. */
export const shares = computed(() =>
  selected.value === undefined ? [] : influence(points.value, selected.value, reachM.value),
);

computed(() => draft.value?.source).subscribe(() => {
  chosen.value = undefined;
  camera.fit();
});

export function select(index: number | undefined): void {
  chosen.value = index;
}

/** Selects the point so many further round the lap, or the first, and brings it into view. */
export function selectOnward(steps: number): void {
  select(selected.value === undefined ? 0 : wrap(selected.value + steps, points.value.length));
  showSelected();
}

export function setPoints(next: ControlPoint[], kind?: string): boolean {
  camera.hold();
  return changeTrack({ points: next }, kind);
}

export function nudge(by: Vector): void {
  if (selected.value === undefined) return;
  setPoints(moved(points.value, shares.value, by), `nudge ${selected.value}`);
  showSelected();
}

export function setWidth(widthM: number): void {
  if (selected.value === undefined) return;
  const [, , rightM, leftM] = points.value[selected.value];
  setPoints(widened(points.value, shares.value, widthM - rightM - leftM), `width ${selected.value}`);
}

/** At a parameter of the spline, or else half-way to the point after the selected one. */
export function addPoint(parameter = (selected.value ?? 0) + 0.5): void {
  if (!draft.value) return;
  const next = withPointAt(draft.value.track, parameter);
  const index = Math.floor(parameter) + 1;
  if ([index - 1, (index + 1) % next.length].some((other) => gapM(next[index], next[other]) < CLOSEST_POINTS_M)) {
    problem.value = 'There is no room for another point there.';
    return;
  }
  changeAndSelect({ points: next }, index);
}

export function removePoint(): void {
  const index = selected.value;
  if (index === undefined) return;
  if (points.value.length <= MIN_POINTS) problem.value = `A track needs at least ${MIN_POINTS} points.`;
  else changeAndSelect({ points: points.value.toSpliced(index, 1) }, Math.max(0, index - 1));
}

export function startHere(): void {
  const track = draft.value?.track;
  if (track && selected.value) changeAndSelect(startingAt(track, selected.value), 0);
}

export function reverse(): void {
  const track = draft.value?.track;
  if (track) changeAndSelect(reversed(track), selected.value && points.value.length - selected.value);
}

export function mirror(): void {
  const track = draft.value?.track;
  if (track) changeAndSelect(mirrored(track), selected.value);
}

function changeAndSelect(change: Partial<TrackData>, index: number | undefined): void {
  batch(() => {
    if (changeTrack(change)) select(index);
  });
}

function showSelected(): void {
  const [x, y] = points.value[selected.value ?? 0];
  const view = camera.view.value;
  if (!isInView(view, toScreen(view, { x, y }), -KEPT_IN_VIEW_PX)) camera.lookAt({ x, y });
}
