import { distance, type Vector } from '../../../../../shared/src/geometry/vector.ts';
import type { MapCamera } from './map-camera.ts';

interface Drag {
  move(at: Vector): void;
  drop(): void;
  cancel(): void;
}

/** What the pointer does besides panning and zooming. Places are in pixels; `reachPx` is larger for a finger. */
export interface MapTool {
  /** Takes hold of something, or leaves the pointer to pan. */
  grab(at: Vector, reachPx: number): Drag | undefined;
  tap(at: Vector, reachPx: number): void;
  doubleTap(at: Vector, reachPx: number): void;
  canGrab(at: Vector, reachPx: number): boolean;
}

const MOUSE_REACH_PX = 11;
const FINGER_REACH_PX = 22;
/** A press that strays less than this share of the reach is still a tap. */
const TAP_SLOP = 0.35;
const DOUBLE_TAP_MS = 400;
const ZOOM_PER_WHEEL_PX = 0.002;
/** A touchpad's pinch arrives as a wheel with Ctrl held, in much smaller steps. */
const PINCH_GAIN = 5;
const WHEEL_LINE_PX = 30;

/** Pan, pinch, wheel, drag and tap, until `signal` aborts. */
export function listenToGestures(element: HTMLElement, camera: MapCamera, signal: AbortSignal, tool?: MapTool): void {
  const pointers = new Map<number, Vector>();
  let press: { at: Vector; drag?: Drag; hasMoved: boolean } | undefined;
  let lastTap: { at: Vector; timeMs: number } | undefined;

  const placeOf = ({ clientX, clientY }: MouseEvent): Vector => {
    const { left, top } = element.getBoundingClientRect();
    return { x: clientX - left, y: clientY - top };
  };
  const reachOf = (event: PointerEvent): number => (event.pointerType === 'touch' ? FINGER_REACH_PX : MOUSE_REACH_PX);

  function down(event: PointerEvent): void {
    if (event.button > 1) return;
    const at = placeOf(event);
    element.setPointerCapture(event.pointerId);
    pointers.set(event.pointerId, at);
    // A second finger turns whatever the first began into a pinch.
    press?.drag?.cancel();
    const canEdit = pointers.size === 1 && event.button === 0;
    press = { at, drag: canEdit ? tool?.grab(at, reachOf(event)) : undefined, hasMoved: !canEdit };
  }

  function move(event: PointerEvent): void {
    const at = placeOf(event);
    const before = pointers.get(event.pointerId);
    if (!before || !press) {
      element.style.cursor = tool?.canGrab(at, reachOf(event)) ? 'move' : '';
      return;
    }
    press.hasMoved ||= distance(press.at, at) > TAP_SLOP * reachOf(event);
    if (!press.hasMoved) return;
    const other = [...pointers].find(([id]) => id !== event.pointerId)?.[1];
    pointers.set(event.pointerId, at);
    if (press.drag) return press.drag.move(at);
    camera.pan((at.x - before.x) / pointers.size, (at.y - before.y) / pointers.size);
    if (!other) return;
    const between = { x: (at.x + other.x) / 2, y: (at.y + other.y) / 2 };
    camera.zoom(distance(at, other) / Math.max(1, distance(before, other)), between);
  }

  function up(event: PointerEvent): void {
    if (!pointers.delete(event.pointerId) || pointers.size > 0 || !press) return;
    const { at, drag, hasMoved } = press;
    press = undefined;
    if (event.type === 'pointercancel') return drag?.cancel();
    if (hasMoved) return drag?.drop();
    const reachPx = reachOf(event);
    const isSecond = lastTap && event.timeStamp - lastTap.timeMs < DOUBLE_TAP_MS && distance(lastTap.at, at) < reachPx;
    lastTap = isSecond ? undefined : { at, timeMs: event.timeStamp };
    if (isSecond) tool?.doubleTap(at, reachPx);
    else tool?.tap(at, reachPx);
  }

  function wheel(event: WheelEvent): void {
    event.preventDefault();
    const deltaPx = event.deltaY * (event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : WHEEL_LINE_PX);
    camera.zoom(Math.exp(-deltaPx * ZOOM_PER_WHEEL_PX * (event.ctrlKey ? PINCH_GAIN : 1)), placeOf(event));
  }

  signal.addEventListener('abort', () => press?.drag?.cancel());
  element.addEventListener('pointerdown', down, { signal });
  element.addEventListener('pointermove', move, { signal });
  element.addEventListener('pointerup', up, { signal });
  element.addEventListener('pointercancel', up, { signal });
  element.addEventListener('wheel', wheel, { signal, passive: false });
}
