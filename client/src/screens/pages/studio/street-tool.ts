import { computed, signal } from '@preact/signals';
import { distance, type Vector } from '../../../../../shared/src/geometry/vector.ts';
import type { MapTool } from '../../features/map/gestures.ts';
import { toScreen, toWorld, type View } from '../../features/map/map-camera.ts';
import { discs, fill, lineThrough, stroke, token, type Pen } from '../../features/map/pen.ts';
import { draft } from './draft.ts';
import { camera } from './editor.ts';
import { changeWorld } from './world-editing.ts';

const CLOSEST_POINTS_M = 5;

/** The points of the main street that is being drawn; undefined while the map edits the track. */
export const sketch = signal<Vector[]>();
export const drawnStreets = computed(() => draft.value?.track.world?.city?.drawn ?? []);
export const isPatternDrawn = computed(
  () => drawnStreets.value.length > 0 && (draft.value?.track.world?.city?.pattern ?? 'drawn') === 'drawn',
);

export function startStreet(): void {
  camera.hold();
  sketch.value = [];
}

/** A street that is refused stays in hand, so that it can be shortened. */
export function finishStreet(): void {
  const points = sketch.value?.map(({ x, y }): [number, number] => [x, y]) ?? [];
  if (points.length < 2 || changeWorld({ city: { pattern: 'drawn', drawn: [...drawnStreets.value, points] } })) {
    sketch.value = undefined;
  }
}

export function removeStreet(): void {
  const drawn = drawnStreets.value.slice(0, -1);
  changeWorld({ city: drawn.length > 0 ? { drawn } : { drawn, pattern: undefined } });
}

/** Tap to add a point, and double-tap to add the last. */
export const streetTool: MapTool = {
  canGrab: () => false,
  grab: () => undefined,
  tap: (at) => addPoint(toWorld(camera.view.value, at)),
  doubleTap: finishStreet,
};

const KEYS: Partial<Record<string, () => void>> = {
  a: () => addPoint(camera.view.value),
  Backspace: () => (sketch.value = sketch.value?.slice(0, -1)),
  Enter: finishStreet,
  Escape: () => (sketch.value = undefined),
};

export function onStreetKey({ key }: KeyboardEvent): boolean {
  KEYS[key]?.();
  return key in KEYS;
}

export function drawStreets(pen: Pen, view: View): void {
  const onScreen = (points: readonly Vector[]): Vector[] => points.map((point) => toScreen(view, point));
  for (const street of isPatternDrawn.value ? drawnStreets.value : []) {
    stroke(pen, lineThrough(onScreen(street.map(([x, y]) => ({ x, y })))), token('warn'), 1.5, [6, 5]);
  }
  if (!sketch.value) return;
  stroke(pen, lineThrough(onScreen(sketch.value)), token('warn'), 3);
  fill(pen, discs(onScreen(sketch.value), 4.5), token('warn'));
  // Where the keyboard adds a point.
  stroke(pen, new Path2D(`M${view.width / 2 - 7} ${view.height / 2}h14m-7-7v14`), token('text'), 1);
}

function addPoint({ x, y }: Vector): void {
  const point = { x: Math.round(x), y: Math.round(y) };
  const points = sketch.value ?? [];
  const last = points.at(-1);
  if (!last || distance(last, point) >= CLOSEST_POINTS_M) sketch.value = [...points, point];
}
