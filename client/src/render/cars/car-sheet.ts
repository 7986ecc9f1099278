import { MAX_CARS } from '../../../../shared/src/race/grid.ts';
import type { CarView } from '../../frame/frame.ts';
import type { Region } from '../gpu/quad-batch.ts';
import { clearSheet, createSheet, type Sheet } from '../gpu/sheet.ts';
import { finishAt, type Bodywork } from './bodies/bodywork.ts';
import { paintTyre } from './bodies/paint.ts';
import { paintBrakeLights, paintCar, paintShadow } from './livery.ts';

/** The sheet has this many cells each way: one for each car, then the pictures that they share. */
export const CELLS = 4;
const CELL_M = { length: 5.12, width: 2.56 };
const PIXELS_PER_M = 50;
const CELL_PIXELS = {
  length: Math.round(CELL_M.length * PIXELS_PER_M),
  width: Math.round(CELL_M.width * PIXELS_PER_M),
};

/** A picture on the sheet, and its size in the world. */
export interface Picture {
  region: Region;
  lengthM: number;
  widthM: number;
}

export const BODIES = Array.from({ length: MAX_CARS }, (_, slot) => picture(slot));
export const SHADOW = picture(MAX_CARS);
export const WHEEL = picture(MAX_CARS + 1, 1, 0.7);
export const BRAKE_LIGHTS = picture(MAX_CARS + 2, 2);

/** Kept from one track to the next. */
const normals = new Map<Bodywork, ImageData>();

export function createCarSheet(): Sheet {
  return createSheet(CELLS * CELL_PIXELS.length, CELLS * CELL_PIXELS.width);
}

export function paintCarSheet(sheet: Sheet, body: Bodywork, cars: readonly CarView[]): void {
  const { pen } = sheet;
  const paint = ({ region }: Picture, draw: () => void): void => {
    const x = ((region[0] + region[2]) / 2) * pen.canvas.width;
    const y = ((region[1] + region[3]) / 2) * pen.canvas.height;
    pen.save();
    pen.setTransform(PIXELS_PER_M, 0, 0, PIXELS_PER_M, x, y);
    draw();
    pen.restore();
  };
  clearSheet(sheet);
  cars.forEach((car, slot) => paint(BODIES[slot], () => paintCar(pen, body, car)));
  paint(SHADOW, () => paintShadow(pen, body));
  paint(WHEEL, () => paintTyre(pen, body.frontTyre, 0, 0));
  paint(BRAKE_LIGHTS, () => paintBrakeLights(pen, body));
  sheet.source.update();
}

/** One cell that repeats under all the cars: the normal's forward and left parts in red and green, gloss in blue. */
export function drawNormals(body: Bodywork): Sheet {
  const { length, width } = CELL_PIXELS;
  const sheet = createSheet(length, width, { addressMode: 'repeat' });
  const image = normals.get(body) ?? measureNormals(body, length, width);
  normals.set(body, image);
  sheet.pen.putImageData(image, 0, 0);
  return sheet;
}

function measureNormals(body: Bodywork, length: number, width: number): ImageData {
  const image = new ImageData(length, width);
  for (let row = 0; row < width; row++) {
    for (let column = 0; column < length; column++) {
      const { x, y, gloss } = finishAt(
        body,
        (column + 0.5 - length / 2) / PIXELS_PER_M,
        (width / 2 - row - 0.5) / PIXELS_PER_M,
      );
      const at = 4 * (row * length + column);
      image.data[at] = 127.5 * (1 + x);
      image.data[at + 1] = 127.5 * (1 + y);
      image.data[at + 2] = 255 * gloss;
      image.data[at + 3] = 255;
    }
  }
  return image;
}

function picture(cell: number, lengthM = CELL_M.length, widthM = CELL_M.width): Picture {
  const u = ((cell % CELLS) + 0.5) / CELLS;
  const v = (Math.floor(cell / CELLS) + 0.5) / CELLS;
  const halfU = lengthM / CELL_M.length / CELLS / 2;
  const halfV = widthM / CELL_M.width / CELLS / 2;
  return { region: [u - halfU, v - halfV, u + halfU, v + halfV], lengthM, widthM };
}
