import { TAU } from '../../../../shared/src/geometry/scalar.ts';
import { ITEMS, type Item } from '../../../../shared/src/physics/items.ts';
import { ITEM_LOOKS } from '../../frame/item-looks.ts';
import type { Region } from '../gpu/quad-batch.ts';
import { createSheet, type Sheet } from '../gpu/sheet.ts';

type Pen = CanvasRenderingContext2D;

const CELL_PIXELS = 128;
const COLUMNS = 8;
const ROWS = 2;

/** Each is drawn in a square from -1 to 1, and points to the right. */
const PAINTERS = {
  box(pen: Pen): void {
    glow(pen, '#ffd21f', 0.55, 0.6);
    const sheen = pen.createLinearGradient(-0.6, -0.6, 0.6, 0.6);
    ['#fff3a0', '#ffc21f', '#ff7a2f'].forEach((colour, i) => sheen.addColorStop(i / 2, colour));
    pen.beginPath();
    pen.roundRect(-0.6, -0.6, 1.2, 1.2, 0.2);
    outlined(pen, sheen, '#1a1206', 0.1);
    stroke(pen, 'M-.22-.16a.23.23 0 1 1 .34.2Q0 .1 0 .17M0 .38v.01', '#1a1206', 0.15);
  },
  oil(pen: Pen): void {
    pen.beginPath();
    for (let step = 0; step < 48; step++) {
      const angle = (TAU * step) / 48;
      const radius = 0.78 + 0.09 * Math.sin(5 * angle) + 0.06 * Math.sin(3 * angle + 1);
      pen.lineTo(radius * Math.cos(angle), radius * Math.sin(angle));
    }
    pen.closePath();
    // The rim is what shows it on dark asphalt.
    outlined(pen, '#0c0818', ITEM_LOOKS.oil.colour, 0.16);
    stroke(pen, 'M-.5 0Q-.45-.45 .05-.48', '#7a5cff', 0.09);
    stroke(pen, 'M.48 .05Q.4 .4 0 .45', '#2fd0c8', 0.07);
  },
  shot(pen: Pen): void {
    glow(pen, ITEM_LOOKS.shot.colour, 0.2, 0.7);
    pen.fillStyle = '#fff';
    pen.fill(new Path2D('M-.3-.2L-.75-.48V.48L-.3 .2z'));
    const body = new Path2D('M.85 0Q.5-.3 .1-.27H-.55V.27H.1Q.5 .3 .85 0z');
    pen.fillStyle = ITEM_LOOKS.shot.colour;
    pen.fill(body);
    stroke(pen, body, '#fff', 0.07);
  },
  flame(pen: Pen): void {
    for (const [colour, length, width] of [
      ['#ff5a1f', 1.95, 0.9],
      ['#ffc21f', 1.4, 0.62],
      ['#fff', 0.75, 0.36],
    ] as const) {
      pen.fillStyle = colour;
      pen.fill(new Path2D(`M.98 0Q.8 ${-1.6 * width} ${0.98 - length} 0Q.8 ${1.6 * width} .98 0z`));
    }
  },
  bubble(pen: Pen): void {
    const skin = pen.createRadialGradient(0, 0, 0.5, 0, 0, 0.92);
    skin.addColorStop(0, '#ffffff10');
    skin.addColorStop(1, '#ffffff90');
    pen.arc(0, 0, 0.92, 0, TAU);
    outlined(pen, skin, '#fff', 0.05);
  },
  cloud(pen: Pen): void {
    const bolt = new Path2D('M.12 .05L-.26 .52H0L-.1 .94L.32 .4H.06L.3 .05z');
    const cloud = new Path2D(
      'M-.55 .2a.36 .36 0 0 1-.06-.71a.46 .46 0 0 1 .84-.14a.3 .3 0 0 1 .42 .22a.32 .32 0 0 1-.07 .63z',
    );
    for (const [shape, colour, rim] of [
      [bolt, ITEM_LOOKS.storm.colour, '#1a1206'],
      [cloud, '#39415a', '#dfe6f5'],
    ] as const) {
      pen.fillStyle = colour;
      pen.fill(shape);
      stroke(pen, shape, rim, 0.05);
    }
  },
  flash(pen: Pen): void {
    glow(pen, '#fff6c0', 0.1, 0.95);
    for (let fork = 0; fork < 5; fork++) {
      pen.rotate(TAU / 5);
      stroke(pen, 'M0 0L.3 .1L.42-.08L.68 .08L.92-.04', '#fff', 0.05);
    }
  },
  sight(pen: Pen): void {
    for (let corner = 0; corner < 4; corner++) {
      pen.rotate(TAU / 4);
      stroke(pen, 'M.45 .85H.85V.45', '#fff', 0.14);
    }
  },
};

const cell = (column: number, row: number): Region => [
  column / COLUMNS,
  row / ROWS,
  (column + 1) / COLUMNS,
  (row + 1) / ROWS,
];

export const PICTURES = Object.fromEntries(Object.keys(PAINTERS).map((name, i) => [name, cell(i, 0)])) as Record<
  keyof typeof PAINTERS,
  Region
>;
/** What a car that carries each item tows behind it. */
export const BADGES = Object.fromEntries(ITEMS.map((item, i) => [item, cell(i, 1)])) as Record<Item, Region>;

export function drawItemSheet(): Sheet {
  const sheet = createSheet(COLUMNS * CELL_PIXELS, ROWS * CELL_PIXELS);
  const { pen } = sheet;
  const half = CELL_PIXELS / 2;
  pen.lineCap = pen.lineJoin = 'round';
  const enter = (column: number, row: number): void => {
    pen.setTransform(half, 0, 0, half, (2 * column + 1) * half, (2 * row + 1) * half);
    pen.beginPath();
  };
  Object.values(PAINTERS).forEach((paint, column) => {
    enter(column, 0);
    paint(pen);
  });
  ITEMS.forEach((item, column) => {
    const { colour, sign } = ITEM_LOOKS[item];
    enter(column, 1);
    pen.arc(0, 0, 0.88, 0, TAU);
    outlined(pen, colour, '#0a0d14', 0.1);
    pen.transform(0.058, 0, 0, 0.058, -0.7, -0.7);
    stroke(pen, sign, '#0a0d14', 3);
  });
  return sheet;
}

function outlined(pen: Pen, fill: string | CanvasGradient, outline: string, width: number): void {
  Object.assign(pen, { fillStyle: fill, strokeStyle: outline, lineWidth: width });
  pen.fill();
  pen.stroke();
}

function stroke(pen: Pen, path: string | Path2D, colour: string, width: number): void {
  Object.assign(pen, { strokeStyle: colour, lineWidth: width });
  pen.stroke(new Path2D(path));
}

function glow(pen: Pen, colour: string, coreRadius: number, opacity: number): void {
  const fade = pen.createRadialGradient(0, 0, coreRadius, 0, 0, 0.98);
  fade.addColorStop(0, colour);
  fade.addColorStop(1, `${colour}00`);
  Object.assign(pen, { fillStyle: fade, globalAlpha: opacity });
  pen.fillRect(-1, -1, 2, 2);
  pen.globalAlpha = 1;
}
