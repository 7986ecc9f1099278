import { TAU } from '../../../../../shared/src/geometry/scalar.ts';
import type { Vector } from '../../../../../shared/src/geometry/vector.ts';
import type { View } from './map-camera.ts';

/** A canvas that draws in CSS pixels. */
export type Pen = CanvasRenderingContext2D;

const tokens = new Map<string, string>();

/** A design token's value, since a canvas knows no CSS variables. */
export function token(name: string): string {
  const value = tokens.get(name) || getComputedStyle(document.documentElement).getPropertyValue(`--${name}`);
  tokens.set(name, value);
  return value;
}

/** Empties a canvas and sizes it for the view and the screen's density. */
export function clearCanvas(canvas: HTMLCanvasElement | null, view: View): Pen | undefined {
  const pen = canvas?.getContext('2d');
  if (!pen) return undefined;
  const [width, height] = [view.width, view.height].map((pixels) => Math.round(pixels * devicePixelRatio));
  if (pen.canvas.width !== width || pen.canvas.height !== height) Object.assign(pen.canvas, { width, height });
  pen.setTransform(devicePixelRatio, 0, 0, devicePixelRatio, 0, 0);
  pen.clearRect(0, 0, view.width, view.height);
  pen.lineJoin = 'round';
  pen.textAlign = 'center';
  pen.textBaseline = 'middle';
  pen.font = `700 11px ${token('font')}`;
  return pen;
}

/** Runs `draw` in world metres, and tells it how many make a pixel. */
export function inMetres(pen: Pen, view: View, draw: (pixelM: number) => void): void {
  pen.save();
  pen.translate(view.width / 2, view.height / 2);
  pen.scale(view.pixelsPerM, -view.pixelsPerM);
  pen.translate(-view.x, -view.y);
  draw(1 / view.pixelsPerM);
  pen.restore();
}

export function stroke(pen: Pen, path: Path2D, colour: string, width: number, dashes: number[] = []): void {
  pen.strokeStyle = colour;
  pen.lineWidth = width;
  pen.setLineDash(dashes);
  pen.stroke(path);
  pen.setLineDash([]);
}

export function fill(pen: Pen, path: Path2D, colour: string): void {
  pen.fillStyle = colour;
  pen.fill(path);
}

export function lineThrough(points: readonly Vector[], path = new Path2D()): Path2D {
  points.forEach(({ x, y }, i) => (i === 0 ? path.moveTo(x, y) : path.lineTo(x, y)));
  return path;
}

export function discs(centres: readonly Vector[], radius: number): Path2D {
  const path = new Path2D();
  for (const { x, y } of centres) {
    path.moveTo(x + radius, y);
    path.arc(x, y, radius, 0, TAU);
  }
  return path;
}
