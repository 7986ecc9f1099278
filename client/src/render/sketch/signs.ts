import type { TextureSource } from 'pixi.js';
import { MAX_CARS } from '../../../../shared/src/race/grid.ts';
import type { Rgb } from '../gpu/colour.ts';
import { createSheet } from '../gpu/sheet.ts';
import { MIPMAPPED } from '../gpu/textures.ts';
import type { Cell } from './materials.ts';
import { CHARCOAL, type Paints } from './paints.ts';

/** All invented. Each has a name, a style of type and an emblem, drawn as a path in a square of side 10. */
const SPONSORS = [
  ['HAIRPIN', 'italic 900', 'M0 10V5a5 5 0 0 1 10 0v5H7V5a2 2 0 0 0-4 0v5z'],
  ['VOLTARA', 'italic 900', 'M7 0 1 6h3.5L3 10l6-6H5.5z'],
  ['Gripwell', '900', 'M5 0a5 5 0 1 0 .01 0zM5 3a2 2 0 1 1-.01 0z'],
  ['OKTANO', '900', 'M5 0Q11 7 7.5 9.3Q5 10.7 2.5 9.3Q-1 7 5 0z'],
  ['zoomo', 'italic 900', 'M0 0h3l3 5-3 5H0l3-5zM4.5 0h3l3 5-3 5h-3l3-5z'],
  ['NORVIK', '700', 'M0 10 4 0l2.3 5.5L7.5 3 10 10z'],
  ['Fizzlo', 'italic 900', 'M5 0l1.4 3.6L10 5 6.4 6.4 5 10 3.6 6.4 0 5l3.6-1.4z'],
  ['TORQA', '900', 'M0 0h5v5h5v5H5V5H0z'],
] as const;
/** A sponsor's sign is this many times as wide as it is tall, and a number's half as much. */
export const SIGN_ASPECT = 4;

const NUMBERS = [...Array.from({ length: MAX_CARS }, (_, slot) => slot + 1), 50, 100, 150];
const WIDTH = 1024;
const HEIGHT = 768;
const ROW = 96;
const FONTS = '"Arial Black", "Helvetica Neue", Arial, "Liberation Sans", sans-serif';

type Box = [x: number, y: number, width: number];

const sponsorBox = (sponsor: number): Box => [
  (sponsor % 2) * (WIDTH / 2),
  Math.floor(sponsor / 2) * ROW,
  SIGN_ASPECT * ROW,
];
const numberBox = (index: number): Box => [(index % 5) * 2 * ROW, (4 + Math.floor(index / 5)) * ROW, 2 * ROW];
const cellOf = ([x, y, width]: Box): Cell => [x / WIDTH, (y + ROW) / HEIGHT, (x + width) / WIDTH, y / HEIGHT];

/** Sponsor 0 is the game itself. */
export function sponsorCell(sponsor: number): Cell {
  return cellOf(sponsorBox(sponsor % SPONSORS.length));
}

/** A sponsor keeps its colour all round the lap. */
export function sponsorColour({ accents }: Paints, sponsor: number): Rgb {
  return [CHARCOAL, ...accents][(sponsor % SPONSORS.length) % (accents.length + 1)];
}

/** For a grid slot's number or a braking distance. */
export function numberCell(number: number): Cell {
  return cellOf(numberBox(Math.max(0, NUMBERS.indexOf(number))));
}

/** The same lettering, turned half round if it would otherwise be upside down with north up. */
export function upright(cell: Cell, readingEastwards: number): Cell {
  return readingEastwards >= 0 ? cell : [cell[2], cell[3], cell[0], cell[1]];
}

/** White lettering on black, which the shader colours. */
export function createSignSheet(): TextureSource {
  const { pen, source } = createSheet(WIDTH, HEIGHT, MIPMAPPED);
  drawSigns(pen);
  return source;
}

function drawSigns(pen: CanvasRenderingContext2D): void {
  pen.fillRect(0, 0, WIDTH, HEIGHT);
  Object.assign(pen, { fillStyle: '#fff', textAlign: 'center', textBaseline: 'middle' });
  SPONSORS.forEach(([name, style, emblem], sponsor) => {
    const [x, y, width] = sponsorBox(sponsor);
    pen.font = `${style} ${0.74 * ROW}px ${FONTS}`;
    pen.fillText(name, x + 0.59 * width, y + 0.54 * ROW, 0.7 * width);
    pen.setTransform(0.058 * ROW, 0, 0, 0.058 * ROW, x + 0.055 * width, y + 0.21 * ROW);
    pen.fill(new Path2D(emblem), 'evenodd');
    pen.resetTransform();
  });
  pen.font = `900 ${0.9 * ROW}px ${FONTS}`;
  NUMBERS.forEach((number, index) => {
    const [x, y, width] = numberBox(index);
    pen.fillText(String(number), x + width / 2, y + 0.55 * ROW, 0.85 * width);
  });
}
