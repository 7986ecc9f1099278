import { batch, computed } from '@preact/signals';
import { sampleEvenly } from '../../../../../shared/src/geometry/arc-length.ts';
import { distance, type Vector } from '../../../../../shared/src/geometry/vector.ts';
import { trackSpline } from '../../../../../shared/src/track/build-track.ts';
import { gapsOf } from '../../../../../shared/src/track/files/polyline.ts';
import type { MapTool } from '../../features/map/gestures.ts';
import { toScreen, toWorld } from '../../features/map/map-camera.ts';
import { ARROWS } from '../../features/map/track-map.tsx';
import { draft } from './draft.ts';
import * as editor from './editor.ts';
import { camera, dragged, points, selected } from './editor.ts';
import { moved } from './edits.ts';

/** Up to this many points all have a handle. With more, the handles keep apart on the screen. */
const FEW_POINTS = 150;
const HANDLE_GAP_PX = 24;
const NUDGE_M = 1;
/** Shift makes a nudge, or a step along the points, this many times as large. */
const SHIFT_GAIN = 10;

/** Every how many points has a handle. A power of two, so that zooming in adds handles and moves none. */
const stride = computed(() => {
  if (points.value.length <= FEW_POINTS) return 1;
  const meanGapM = gapsOf(points.value).reduce((sum, gap) => sum + gap) / points.value.length;
  return 2 ** Math.max(0, Math.ceil(Math.log2(HANDLE_GAP_PX / (meanGapM * camera.view.value.pixelsPerM))));
});

/** The points that are drawn and can be picked. */
export const handles = computed(() =>
  points.value.flatMap((_, i) => (i % stride.value === 0 || i === selected.value ? [i] : [])),
);

/** Drag to move a point, tap to select it, and double-tap to remove it or to add one on the road. */
export const pointTool: MapTool = {
  canGrab: (at, reachPx) => handleAt(at, reachPx) !== undefined,
  grab(from, reachPx) {
    const index = handleAt(from, reachPx);
    if (index === undefined) return undefined;
    editor.select(index);
    // The map fits itself to a paddock or city when one arrives, which must not happen under a drag.
    camera.hold();
    const start = toWorld(camera.view.value, from);
    const cancel = (): void => void (dragged.value = undefined);
    return {
      move(at) {
        const { x, y } = toWorld(camera.view.value, at);
        dragged.value = moved(points.value, editor.shares.value, { x: x - start.x, y: y - start.y });
      },
      drop: () =>
        batch(() => {
          if (dragged.value) editor.setPoints(dragged.value);
          cancel();
        }),
      cancel,
    };
  },
  tap: (at, reachPx) => editor.select(handleAt(at, reachPx)),
  doubleTap(at, reachPx) {
    if (handleAt(at, reachPx) !== undefined) return editor.removePoint();
    const parameter = roadAt(at, reachPx);
    if (parameter !== undefined) editor.addPoint(parameter);
  },
};

const KEYS: Partial<Record<string, () => void>> = {
  n: () => editor.selectOnward(1),
  p: () => editor.selectOnward(-1),
  N: () => editor.selectOnward(SHIFT_GAIN),
  P: () => editor.selectOnward(-SHIFT_GAIN),
  a: editor.addPoint,
  Insert: editor.addPoint,
  Delete: editor.removePoint,
  Backspace: editor.removePoint,
  Escape: () => editor.select(undefined),
};

export function onEditKey({ key, shiftKey }: KeyboardEvent): boolean {
  if (dragged.value) return true;
  const arrow = ARROWS[key];
  if (arrow && selected.value !== undefined) {
    const stepM = NUDGE_M * (shiftKey ? SHIFT_GAIN : 1);
    editor.nudge({ x: arrow[0] * stepM, y: arrow[1] * stepM });
    return true;
  }
  KEYS[key]?.();
  return key in KEYS;
}

function handleAt(at: Vector, reachPx: number): number | undefined {
  const gapsPx = handles.value.map((i) => {
    const [x, y] = points.value[i];
    return distance(at, toScreen(camera.view.value, { x, y }));
  });
  const nearest = indexOfLeast(gapsPx);
  return gapsPx[nearest] <= reachPx ? handles.value[nearest] : undefined;
}

/** The spline's parameter at a place on or beside the road. */
function roadAt(at: Vector, reachPx: number): number | undefined {
  if (!draft.value) return undefined;
  const view = camera.view.value;
  const place = toWorld(view, at);
  const { x, y, parameter } = sampleEvenly(trackSpline(draft.value.track), 1);
  const gapsM = Array.from(x, (_, i) => distance(place, { x: x[i], y: y[i] }));
  const nearest = indexOfLeast(gapsM);
  const [, , rightM, leftM] = points.value[Math.floor(parameter[nearest])];
  return gapsM[nearest] <= Math.max(rightM, leftM) + reachPx / view.pixelsPerM ? parameter[nearest] : undefined;
}

function indexOfLeast(values: readonly number[]): number {
  return values.reduce((least, value, i) => (value < values[least] ? i : least), 0);
}
