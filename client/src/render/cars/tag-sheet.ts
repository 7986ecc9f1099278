import { TAU } from '../../../../shared/src/geometry/scalar.ts';
import type { CarView } from '../../frame/frame.ts';
import { contrasting } from '../gpu/colour.ts';
import type { Region } from '../gpu/quad-batch.ts';
import { clearSheet, createSheet, type Sheet } from '../gpu/sheet.ts';

/** In CSS pixels, as is everything here. Each car has a row: its dot, its marker and its tag. */
const SHEET = { width: 256, height: 512 };
const ROW = 32;
const TAG_HEIGHT = 18;
const CHIP_WIDTH = 20;
const PADDING = 5;
const WIDEST_NAME = 120;
const FONT = 'system-ui, "Segoe UI", Roboto, sans-serif';
const INK = '#0a0d14';

export const DOT_PIXELS = 18;

/** A picture with a clear pixel all round it. */
export interface Label {
  region: Region;
  width: number;
  height: number;
}

export type CarLabels = Record<'dot' | 'marker' | 'tag', Label>;

export function createTagSheet(): Sheet {
  const density = devicePixelRatio > 2 ? 4 : devicePixelRatio > 1 ? 2 : 1;
  return createSheet(SHEET.width * density, SHEET.height * density);
}

export function paintTagSheet(sheet: Sheet, cars: readonly CarView[]): CarLabels[] {
  const { pen } = sheet;
  const density = pen.canvas.width / SHEET.width;
  clearSheet(sheet);
  pen.textAlign = 'center';
  pen.lineJoin = 'round';
  const labels = cars.map((car, slot): CarLabels => {
    const paint = (left: number, draw: typeof paintTag): Label => {
      const [x, y] = [left + 4, slot * ROW + 4];
      pen.setTransform(density, 0, 0, density, density * x, density * y);
      const [width, height] = draw(pen, car).map((pixels) => pixels + 2);
      const [u, v] = [(x - 1) / SHEET.width, (y - 1) / SHEET.height];
      return { region: [u, v, u + width / SHEET.width, v + height / SHEET.height], width, height };
    };
    return { dot: paint(0, paintDot), marker: paint(ROW, paintMarker), tag: paint(2 * ROW, paintTag) };
  });
  sheet.source.update();
  return labels;
}

type Size = [width: number, height: number];

function paintTag(pen: CanvasRenderingContext2D, car: CarView): Size {
  pen.font = `600 12px ${FONT}`;
  const name = shortened(pen, car.name);
  const width = CHIP_WIDTH + 2 * PADDING + 2 * Math.ceil(pen.measureText(name).width / 2);
  pen.save();
  pen.beginPath();
  pen.roundRect(0, 0, width, TAG_HEIGHT, 3);
  // Stacked accents and tall scripts stay inside the tag.
  pen.clip();
  pen.fillStyle = `${INK}c4`;
  pen.fill();
  pen.fillStyle = car.isBot ? '#cdd4e1' : '#fff';
  pen.fillText(name, (CHIP_WIDTH + width) / 2, 13);
  pen.fillStyle = car.colour;
  pen.fillRect(0, 0, CHIP_WIDTH, TAG_HEIGHT);
  paintNumber(pen, car, CHIP_WIDTH / 2, 13);
  pen.restore();
  return [width, TAG_HEIGHT];
}

function paintDot(pen: CanvasRenderingContext2D, car: CarView): Size {
  const middle = DOT_PIXELS / 2;
  const circle = new Path2D();
  circle.arc(middle, middle, middle - 1, 0, TAU);
  outlined(pen, circle, car.colour);
  paintNumber(pen, car, middle, middle + 4);
  return [DOT_PIXELS, DOT_PIXELS];
}

function paintMarker(pen: CanvasRenderingContext2D): Size {
  outlined(pen, new Path2D('M1 1L8 3.5L15 1L8 13z'), '#fff');
  return [16, 14];
}

function outlined(pen: CanvasRenderingContext2D, path: Path2D, colour: string): void {
  pen.fillStyle = colour;
  pen.strokeStyle = INK;
  pen.lineWidth = 2;
  pen.stroke(path);
  pen.fill(path);
}

function paintNumber(pen: CanvasRenderingContext2D, { colour, number }: CarView, x: number, y: number): void {
  pen.font = `800 11px ${FONT}`;
  pen.fillStyle = contrasting(colour);
  pen.fillText(String(number), x, y, 13);
}

/** A flag, or a character with its marks, its skin tone and whatever is joined to it. Firefox 121 has no `Intl.Segmenter`. */
const LETTER = /\p{Regional_Indicator}{2}|.(?:\p{M}|\p{Emoji_Modifier}|\u200d.)*/gsu;

/** Cut between whole letters, however many code points each takes. */
function shortened(pen: CanvasRenderingContext2D, name: string): string {
  const fits = (text: string): boolean => pen.measureText(text).width <= WIDEST_NAME;
  if (fits(name)) return name;
  const letters = name.match(LETTER) ?? [];
  while (letters.length > 0 && !fits(`${letters.join('')}…`)) letters.pop();
  return `${letters.join('')}…`;
}
