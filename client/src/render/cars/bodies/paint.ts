import { TAU } from '../../../../../shared/src/geometry/scalar.ts';
import { outline, type Part, type Pen, type TyreSize } from './bodywork.ts';

// Everything here draws in metres from the car's centre, with the nose to the right.

export const CARBON = '#1d2028';
export const GLASS = '#101c2e';

export function paintTyre(pen: Pen, { lengthM, widthM }: TyreSize, x: number, y: number): void {
  const tread = pen.createLinearGradient(x - lengthM / 2, 0, x + lengthM / 2, 0);
  ['#08090b', '#26282e', '#33363d', '#26282e', '#08090b'].forEach((shade, i) => tread.addColorStop(i / 4, shade));
  pen.fillStyle = tread;
  pen.strokeStyle = '#050506';
  pen.lineWidth = 0.04;
  pen.beginPath();
  pen.roundRect(x - lengthM / 2, y - widthM / 2, lengthM, widthM, 0.1);
  pen.fill();
  pen.stroke();
}

/** A part with its details on both sides, casting a little shade on what lies beneath. */
export function paintPart(pen: Pen, part: Part, colour: string, details?: () => void): void {
  const path = new Path2D(
    `M${outline(part)
      .map(({ x, y }) => `${x} ${y}`)
      .join('L')}z`,
  );
  pen.save();
  pen.shadowColor = '#000a';
  pen.shadowBlur = 0.09 * pen.getTransform().a;
  pen.fillStyle = colour;
  pen.fill(path);
  pen.shadowColor = 'transparent';
  pen.clip(path);
  if (details) bothSides(pen, details);
  pen.restore();
}

export function disc(pen: Pen, x: number, radiusM: number, colour: string, y = 0): void {
  pen.fillStyle = colour;
  pen.beginPath();
  pen.arc(x, y, radiusM, 0, TAU);
  pen.fill();
}

export function fill(pen: Pen, colour: string, path: string): void {
  pen.fillStyle = colour;
  pen.fill(new Path2D(path));
}

export function stroke(pen: Pen, colour: string, widthM: number, path: string): void {
  pen.strokeStyle = colour;
  pen.lineWidth = widthM;
  pen.stroke(new Path2D(path));
}

export function bothSides(pen: Pen, draw: () => void): void {
  for (let side = 0; side < 2; side++) {
    draw();
    pen.scale(1, -1);
  }
}
