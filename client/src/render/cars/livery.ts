import { TAU } from '../../../../shared/src/geometry/scalar.ts';
import { AXLE_M } from '../../../../shared/src/physics/tuning.ts';
import type { CarView } from '../../frame/frame.ts';
import { contrasting } from '../gpu/colour.ts';
import { CANOPY, FRONT_WING, FUSELAGE, outline, REAR_WING, SIDEPODS, TYRE, type Part } from './bodywork.ts';

// Everything here draws in metres from the car's centre, with the nose to the right.

type Pen = CanvasRenderingContext2D;

const CARBON = '#1d2028';
const FLOOR = 'M-2.05 0V.55H-.95L-.8 1H.55L.85 .7L.95 0z';
/** One side of each paint scheme, as SVG paths. */
const SCHEMES = [
  'M-2.2 .05H2.2V.19H-2.2z',
  'M2.2 0V.4H1.55L1.15 0zM.8 .6L-.9 .6L-1.1 .76L.8 .76z',
  'M.45 .4L-.05 1H-.35L.15 .4zM0 .4L-.5 1H-.62L-.12 .4zM2.2 0V.09H1V0z',
  'M2.2 0L.8 .2V0zM-.5 .4L.1 1H-1.8V.4z',
];

export function paintCar(pen: Pen, { colour, number }: Pick<CarView, 'colour' | 'number'>): void {
  const trim = contrasting(colour);
  bothSides(pen, () => paintChassis(pen));
  paintPart(pen, FRONT_WING, colour, () => {
    fill(pen, CARBON, 'M1.8 0H1.9V1H1.8z');
    fill(pen, trim, 'M1.8 .86H2.2V1H1.8z');
  });
  const scheme = (): void => fill(pen, trim, SCHEMES[number % SCHEMES.length]);
  paintPart(pen, SIDEPODS, colour, () => {
    scheme();
    fill(pen, CARBON, 'M.8 .5H.62L.5 .86L.8 .95z');
    for (let i = 0; i < 3; i++) fill(pen, '#0007', `M${-0.3 - 0.13 * i} .58h.05l.04 .17h-.05z`);
  });
  paintPart(pen, FUSELAGE, colour, scheme);
  paintPart(pen, CANOPY, '#101c2e', () => fill(pen, '#6fa6d655', 'M.62 0Q.62 .2 .5 .36H1.1V0z'));
  disc(pen, 0.18, 0.15, trim === '#f7f7f4' ? '#c9d2dd' : colour);
  bothSides(pen, () => fill(pen, trim, 'M.72 .42l.1 0l-.03 .22l-.1 0z'));
  paintPart(pen, REAR_WING, colour, () => {
    fill(pen, CARBON, 'M-2.2 0H-2.07V1H-2.2z');
    fill(pen, trim, 'M-2.2 .76H-1.7V1H-2.2z');
  });
  paintNumber(pen, number);
}

export function paintTyre(pen: Pen, x: number, y: number): void {
  const { lengthM, widthM } = TYRE;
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

/** The car's silhouette, blurred. */
export function paintShadow(pen: Pen): void {
  // Only a shape's shadow can be blurred in every browser, so the shape itself is drawn out of sight.
  const { a: pixelsPerM } = pen.getTransform();
  const awayM = 100;
  pen.shadowColor = '#000';
  pen.shadowBlur = 0.16 * pixelsPerM;
  pen.shadowOffsetX = awayM * pixelsPerM;
  pen.translate(-awayM, 0);
  bothSides(pen, () => fill(pen, '#000', 'M-2.15 0V.92H.6L.85 .5L1.05 .95H2.05L2.2 0z'));
}

/** The lit lamps and their glow, about the middle of the car's tail. */
export function paintBrakeLights(pen: Pen): void {
  bothSides(pen, () => {
    const glow = pen.createRadialGradient(-0.1, 0.48, 0.1, -0.1, 0.48, 0.75);
    glow.addColorStop(0, '#ff2010d0');
    glow.addColorStop(0.4, '#ff180858');
    glow.addColorStop(1, '#ff100000');
    pen.fillStyle = glow;
    pen.fillRect(-1, -0.3, 2, 1.55);
    fill(pen, '#ff3020', 'M-.13 .2H.1V.78H-.13z');
    fill(pen, '#ffd2b8', 'M-.07 .28H.04V.7H-.07z');
  });
}

function paintChassis(pen: Pen): void {
  fill(pen, CARBON, FLOOR);
  pen.strokeStyle = '#14161b';
  pen.lineWidth = 0.06;
  pen.stroke(new Path2D(`M${AXLE_M - 0.35} .2L${AXLE_M} .7L${AXLE_M + 0.25} .2`));
  paintTyre(pen, -AXLE_M, TYRE.asideM);
}

/** A part with its details on both sides, casting a little shade on what lies beneath. */
function paintPart(pen: Pen, part: Part, colour: string, details: () => void): void {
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
  bothSides(pen, details);
  pen.restore();
}

function paintNumber(pen: Pen, number: number): void {
  const [x, radiusM] = [-0.82, 0.42];
  disc(pen, x, radiusM + 0.04, CARBON);
  disc(pen, x, radiusM, '#fbfbf8');
  pen.save();
  pen.translate(x, 0);
  pen.rotate(Math.PI / 2);
  // Browsers round tiny font sizes, so the text is set large and scaled down.
  pen.scale(0.01, 0.01);
  pen.font = '800 66px system-ui, sans-serif';
  pen.textAlign = 'center';
  pen.fillStyle = '#101218';
  pen.fillText(String(number), 0, 24, 66);
  pen.restore();
}

function disc(pen: Pen, x: number, radiusM: number, colour: string): void {
  pen.fillStyle = colour;
  pen.beginPath();
  pen.arc(x, 0, radiusM, 0, TAU);
  pen.fill();
}

function fill(pen: Pen, colour: string, path: string): void {
  pen.fillStyle = colour;
  pen.fill(new Path2D(path));
}

function bothSides(pen: Pen, draw: () => void): void {
  for (let side = 0; side < 2; side++) {
    draw();
    pen.scale(1, -1);
  }
}
