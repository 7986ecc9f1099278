import type { Vector } from '../../../shared/src/geometry/vector.ts';
import type { CameraPose, PaneView } from './frame.ts';

/** In CSS pixels. */
export interface Viewport {
  width: number;
  height: number;
}

/** A view as its camera has framed it. */
export interface Shot extends PaneView {
  pose: CameraPose;
  viewport: Viewport;
}

export const NORTH_UP = Math.PI / 2;

/** A world direction in the screen's axes: x to the right and y up. */
export function alongScreen(upHeading: number, dx: number, dy: number): Vector {
  const cos = Math.cos(upHeading);
  const sin = Math.sin(upHeading);
  return { x: dx * sin - dy * cos, y: dx * cos + dy * sin };
}

/** Where a world point is drawn, in CSS pixels from the top left. */
export function toScreen(pose: CameraPose, viewport: Viewport, point: Vector): Vector {
  const { x, y } = alongScreen(pose.upHeading, point.x - pose.x, point.y - pose.y);
  return { x: viewport.width / 2 + x * pose.pixelsPerM, y: viewport.height / 2 - y * pose.pixelsPerM };
}

/** How far from the screen's centre anything can be seen. */
export function viewRadiusM(pose: CameraPose, viewport: Viewport): number {
  return Math.hypot(viewport.width, viewport.height) / 2 / pose.pixelsPerM;
}
