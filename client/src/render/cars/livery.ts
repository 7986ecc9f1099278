import type { Pattern } from '../../../../shared/src/protocol/players.ts';
import { contrasting } from '../gpu/colour.ts';
import type { Bodywork, Pen } from './bodies/bodywork.ts';
import { bothSides, CARBON, disc, fill } from './bodies/paint.ts';

// Everything here draws in metres from the car's centre, with the nose to the right.

export interface Livery {
  colour: string;
  pattern: Pattern;
  number: number;
}

/** Patterns and brake lights are drawn for a car of this size, and stretched to any other. */
const PATTERNED_M = { length: 4.4, width: 2 };
const SQUARE_M = 0.25;
/** One side of each, as SVG paths. */
const PATTERN_PATHS: Record<Pattern, string> = {
  stripes: 'M-2.2 .05H2.2V.19H-2.2z',
  flashes: 'M2.2 0V.4H1.55L1.15 0zM.8 .6L-.9 .6L-1.1 .76L.8 .76z',
  chevrons: 'M.45 .4L-.05 1H-.35L.15 .4zM0 .4L-.5 1H-.62L-.12 .4zM2.2 0V.09H1V0z',
  arrow: 'M2.2 0L.8 .2V0zM-.5 .4L.1 1H-1.8V.4z',
  chequers: chequers(-1, 4) + chequers(1.2, 3),
  plain: '',
  dots: [-1.7, -1.1, -0.5, 0.1, 0.7, 1.3, 1.85].map((x, i) => dot(x, i % 2 ? 0.62 : 0.16)).join(''),
  waves: 'M-2.2 .3Q-1.6 .9-1.1 .45T0 .45T1.1 .3T2.2 .05V.22Q1.7-.1 1.1 .48T0 .63T-1.1 .63T-2.2 .48z',
  bolt: 'M2.2 0L.7 .16L.95 .42L-.5 .5L-.25 .72L-2 .95L-.75 .62L-1 .36L.4 .26L.2 0z',
  hoops: [-1.9, -1.1, -0.3, 0.5, 1.3].map((x) => `M${x} 0h.32v1h-.32z`).join(''),
  diamonds: [-1.5, -0.7, 0.1].map((x) => `M${x} .38l.38 .27l-.38 .27l-.38-.27z`).join('') + 'M2.1 0L1.5 .32L.9 0z',
  halves: 'M2.2 0V1H-.3L.5 0z',
  claws: [0, 0.5, 1].map((x) => `M${0.9 - x} .3L${-0.3 - x} 1h-.3z`).join('') + 'M2.2 0L1 .3V.12z',
  tiger: [-1.8, -1.2, -0.6, 0, 0.6, 1.2, 1.8]
    .map((x) => `M${x} 1Q${x + 0.1} .4 ${x + 0.35} .05Q${x + 0.25} .6 ${x + 0.32} 1z`)
    .join(''),
  stars: star(1.45, 0, 0.42) + star(-0.1, 0.64, 0.3) + star(-0.85, 0.62, 0.26) + star(-1.6, 0.3, 0.22),
  fins: 'M2.2 0Q1.2 .05 .7 .5Q1 .1 .8 0zM.6 .45Q-.6 .5-1.9 1Q-1.1 .65-1.2 .6L-2.2 .55Q-1 .3 .6 .45z',
  flames: 'M2.2 0V1H.6Q-.4 1-1.3 .82Q-.2 .84 .3 .68Q-.4 .7-1 .5Q.3 .55 .9 .34Q.6 .3 .3 .16Q1 .2 1.4 0z',
  laurel: [-1.7, -1.2, -0.7, -0.2, 0.3].map((x) => leaves(x, 0.64)).join('') + leaves(1.1, 0) + leaves(1.6, 0),
};

export function paintCar(pen: Pen, body: Bodywork, { colour, pattern, number }: Livery): void {
  const trim = contrasting(colour);
  const paintPattern = (): void => {
    pen.save();
    pen.scale(body.lengthM / PATTERNED_M.length, body.widthM / PATTERNED_M.width);
    fill(pen, trim, PATTERN_PATHS[pattern]);
    pen.restore();
  };
  body.paint(pen, { colour, trim, pattern: paintPattern });
  paintNumber(pen, body.roundel, number);
}

/** The car's silhouette, blurred. */
export function paintShadow(pen: Pen, { silhouette }: Bodywork): void {
  // Only a shape's shadow can be blurred in every browser, so the shape itself is drawn out of sight.
  const { a: pixelsPerM } = pen.getTransform();
  const awayM = 100;
  pen.shadowColor = '#000';
  pen.shadowBlur = 0.16 * pixelsPerM;
  pen.shadowOffsetX = awayM * pixelsPerM;
  pen.translate(-awayM, 0);
  bothSides(pen, () => fill(pen, '#000', silhouette));
}

/** The lit lamps and their glow, about the middle of the car's tail. */
export function paintBrakeLights(pen: Pen, { widthM }: Bodywork): void {
  pen.scale(widthM / PATTERNED_M.width, widthM / PATTERNED_M.width);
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

function paintNumber(pen: Pen, { aheadM, radiusM }: Bodywork['roundel'], number: number): void {
  disc(pen, aheadM, radiusM + 0.04, CARBON);
  disc(pen, aheadM, radiusM, '#fbfbf8');
  pen.save();
  pen.translate(aheadM, 0);
  pen.rotate(Math.PI / 2);
  // Browsers round tiny font sizes, so the text is set large and scaled down.
  pen.scale(radiusM / 42, radiusM / 42);
  pen.font = '800 66px system-ui, sans-serif';
  pen.textAlign = 'center';
  pen.fillStyle = '#101218';
  pen.fillText(String(number), 0, 24, 66);
  pen.restore();
}

/** A band across the car, whose middle squares lie on its centre line so that the two sides join up. */
function chequers(fromM: number, columns: number): string {
  let path = '';
  for (let column = 0; column < columns; column++) {
    for (let row = column % 2; row < 5; row += 2) {
      path += `M${fromM + column * SQUARE_M} ${(row - 0.5) * SQUARE_M}h${SQUARE_M}v${SQUARE_M}h${-SQUARE_M}z`;
    }
  }
  return path;
}

function dot(x: number, y: number): string {
  return `M${x} ${y - 0.17}a.17 .17 0 1 0 .001 0z`;
}

function star(x: number, y: number, radius: number): string {
  const corners = Array.from({ length: 10 }, (_, i) => {
    const reach = i % 2 ? 0.42 * radius : radius;
    return `${x + reach * Math.cos((i * Math.PI) / 5)} ${y + reach * Math.sin((i * Math.PI) / 5)}`;
  });
  return `M${corners.join('L')}z`;
}

/** A pair, which point forwards from a stem. */
function leaves(x: number, y: number): string {
  return `M${x} ${y}q.1 .3 .5 .26q-.1-.26-.5-.26q.1-.3 .5-.26q-.1 .26-.5 .26z`;
}
