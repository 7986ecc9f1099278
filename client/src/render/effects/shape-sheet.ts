import { randomStream } from '../../../../shared/src/geometry/random.ts';
import { TAU } from '../../../../shared/src/geometry/scalar.ts';
import type { Region } from '../gpu/quad-batch.ts';
import { createSheet, type Sheet } from '../gpu/sheet.ts';

type Pen = CanvasRenderingContext2D;

const CELL_PIXELS = 64;
const CELLS = 8;

const cell = (index: number, inset = 0): Region => [(index + inset) / CELLS, 0, (index + 1 - inset) / CELLS, 1];

/** White shapes to tint. A `strip` has soft sides and square ends, so that lengths of it join up. */
export const SHAPES = {
  puff: cell(0),
  streak: cell(1),
  strip: cell(3, 0.45),
  chevron: cell(5),
  ring: cell(6),
  dot: cell(7),
};

export function drawShapes(): Sheet {
  const sheet = createSheet(CELLS * CELL_PIXELS, CELL_PIXELS);
  const { pen } = sheet;
  pen.fillStyle = pen.strokeStyle = '#fff';
  pen.lineCap = pen.lineJoin = 'round';
  // Each is drawn in a square from -1 to 1.
  const inCell = (region: Region, draw: (pen: Pen) => void): void => {
    const half = CELL_PIXELS / 2;
    pen.save();
    pen.setTransform(half, 0, 0, half, ((region[0] + region[2]) / 2) * pen.canvas.width, half);
    pen.beginPath();
    draw(pen);
    pen.restore();
  };
  inCell(SHAPES.puff, drawPuff);
  inCell(SHAPES.streak, () => softSpot(pen, 0, 0, 0.95, 1, 0.55));
  inCell(SHAPES.strip, () => pen.fillRect(-2, -0.7, 4, 1.4));
  inCell(SHAPES.chevron, () => pen.fill(new Path2D('M-.8-.85L.05-.85L.85 0L.05 .85L-.8 .85L0 0z')));
  inCell(SHAPES.ring, () => {
    pen.lineWidth = 0.07;
    pen.arc(0, 0, 0.88, 0, TAU);
    pen.stroke();
  });
  inCell(SHAPES.dot, () => softSpot(pen, 0, 0, 0.85, 1, 0.85));
  return sheet;
}

function drawPuff(pen: Pen): void {
  const random = randomStream('shapes', 'puff');
  softSpot(pen, 0, 0, 0.95, 0.5, 0.1);
  for (let i = 0; i < 11; i++) {
    const reach = 0.2 + 0.35 * random();
    softSpot(pen, reach * Math.cos(2.4 * i), reach * Math.sin(2.4 * i), 0.25 + 0.17 * random(), 0.4, 0.2);
  }
}

function softSpot(pen: Pen, x: number, y: number, radius: number, alpha: number, coreShare: number): void {
  const gradient = pen.createRadialGradient(x, y, coreShare * radius, x, y, radius);
  gradient.addColorStop(0, `rgb(255 255 255 / ${alpha})`);
  gradient.addColorStop(1, 'rgb(255 255 255 / 0)');
  pen.fillStyle = gradient;
  pen.fillRect(-1, -1, 2, 2);
}
