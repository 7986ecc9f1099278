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
