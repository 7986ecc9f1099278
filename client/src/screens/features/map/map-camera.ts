import { computed, signal } from '@preact/signals';
import { clamp } from '../../../../../shared/src/geometry/scalar.ts';
import type { Bounds, Vector } from '../../../../../shared/src/geometry/vector.ts';
import type { Viewport } from '../../../frame/viewport.ts';

/** The world point at the middle of the map, and the zoom. */
export interface View extends Vector, Viewport {
  pixelsPerM: number;
}

/** Room for corner numbers at the sides, and for the buttons above and below. */
const FIT_MARGIN_PX = { across: 26, down: 52 };
const MOST_PIXELS_PER_M = 30;
/** How much smaller than a fit the track may be drawn. */
const LEAST_SHARE_OF_FIT = 0.25;

export function toScreen(view: View, { x, y }: Vector): Vector {
  return { x: view.width / 2 + (x - view.x) * view.pixelsPerM, y: view.height / 2 - (y - view.y) * view.pixelsPerM };
}

export function toWorld(view: View, { x, y }: Vector): Vector {
  return { x: view.x + (x - view.width / 2) / view.pixelsPerM, y: view.y - (y - view.height / 2) / view.pixelsPerM };
}

export function isInView(view: View, screen: Vector, marginPx: number): boolean {
  const { x, y } = screen;
  return x > -marginPx && y > -marginPx && x < view.width + marginPx && y < view.height + marginPx;
}

/** Shows the whole of `bounds` until it is moved. */
export class MapCamera {
  readonly size = signal<Viewport>({ width: 1, height: 1 });
  readonly bounds = signal<Bounds>({ minX: 0, minY: 0, maxX: 1, maxY: 1 });
  private readonly moved = signal<Omit<View, keyof Viewport>>();
  private readonly fitted = computed((): View => {
    const { minX, minY, maxX, maxY } = this.bounds.value;
    const { width, height } = this.size.value;
    const room = (pixels: number, marginPx: number): number => Math.max(1, pixels - 2 * marginPx);
    const pixelsPerM = Math.min(
      room(width, FIT_MARGIN_PX.across) / (maxX - minX),
      room(height, FIT_MARGIN_PX.down) / (maxY - minY),
    );
    return { x: (minX + maxX) / 2, y: (minY + maxY) / 2, pixelsPerM, width, height };
  });
  readonly view = computed((): View => {
    const moved = this.moved.value;
    return moved ? { ...moved, ...this.size.value } : this.fitted.value;
  });

  fit(): void {
    this.moved.value = undefined;
  }

  /** Keeps the view where it is, however the track changes. */
  hold(): void {
    if (!this.moved.peek()) this.lookAt(this.view.peek());
  }

  lookAt({ x, y }: Vector, pixelsPerM = this.view.peek().pixelsPerM): void {
    this.moved.value = { x, y, pixelsPerM };
  }

  pan(rightPx: number, downPx: number): void {
    const { x, y, pixelsPerM } = this.view.peek();
    this.lookAt({ x: x - rightPx / pixelsPerM, y: y + downPx / pixelsPerM });
  }

  /** Zooms about a point of the screen, or else the middle. */
  zoom(factor: number, about?: Vector): void {
    const view = this.view.peek();
    const least = Math.min(view.pixelsPerM, LEAST_SHARE_OF_FIT * this.fitted.peek().pixelsPerM);
    const pixelsPerM = clamp(view.pixelsPerM * factor, least, MOST_PIXELS_PER_M);
    const pivot = about ? toWorld(view, about) : view;
    const shrink = view.pixelsPerM / pixelsPerM;
    this.lookAt({ x: pivot.x + (view.x - pivot.x) * shrink, y: pivot.y + (view.y - pivot.y) * shrink }, pixelsPerM);
  }
}
