import type { Bodywork, Part } from './bodywork.ts';
import { bothSides, CARBON, disc, fill, GLASS, paintPart, paintTyre, stroke } from './paint.ts';

const TYRE = { lengthM: 0.74, widthM: 0.4, aheadM: 1.35, asideM: 0.8 };

const FRONT_WING: Part = {
  backM: 1.8,
  frontM: 2.2,
  crownM: 0.03,
  gloss: 0.6,
  halfWidthsM: [0.96, 0.96, 0.96, 0.9, 0.3],
  heightsM: [0.34, 0.26, 0.2, 0.16, 0.08],
};
const SIDEPODS: Part = {
  backM: -1.75,
  frontM: 0.78,
  crownM: 0.42,
  gloss: 1,
  halfWidthsM: [0.4, 0.5, 0.58, 0.84, 0.95, 0.96, 0.92, 0.66],
  heightsM: [0.36, 0.45, 0.52, 0.58, 0.62, 0.64, 0.62, 0.44],
};
const FUSELAGE: Part = {
  backM: -2,
  frontM: 2.16,
  crownM: 0.3,
  gloss: 1,
  halfWidthsM: [0.16, 0.34, 0.47, 0.52, 0.5, 0.46, 0.38, 0.31, 0.26, 0.12],
  heightsM: [0.5, 0.72, 0.88, 0.94, 0.9, 0.82, 0.72, 0.62, 0.5, 0.3],
};
const CANOPY: Part = {
  backM: -0.22,
  frontM: 1.06,
  crownM: 0.3,
  gloss: 1,
  halfWidthsM: [0.24, 0.33, 0.36, 0.35, 0.32, 0.25, 0.07],
  heightsM: [1.04, 1.12, 1.14, 1.12, 1.05, 0.93, 0.74],
};
const REAR_WING: Part = {
  backM: -2.2,
  frontM: -1.76,
  crownM: 0.02,
  gloss: 0.7,
  halfWidthsM: [0.88, 0.88, 0.88],
  heightsM: [1.12, 1, 0.98],
};

export const SINGLE_SEATER: Bodywork = {
  lengthM: 4.4,
  widthM: 2,
  frontTyre: TYRE,
  parts: [FRONT_WING, SIDEPODS, FUSELAGE, CANOPY, REAR_WING],
  silhouette: 'M-2.15 0V.92H.6L.85 .5L1.05 .95H2.05L2.2 0z',
  roundel: { aheadM: -0.82, radiusM: 0.42 },
  paint(pen, { colour, trim, pattern }) {
    bothSides(pen, () => {
      fill(pen, CARBON, 'M-2.05 0V.55H-.95L-.8 1H.55L.85 .7L.95 0z');
      stroke(pen, '#14161b', 0.06, 'M1 .2L1.35 .7L1.6 .2');
      paintTyre(pen, TYRE, -TYRE.aheadM, TYRE.asideM);
    });
    paintPart(pen, FRONT_WING, colour, () => {
      fill(pen, CARBON, 'M1.8 0H1.9V1H1.8z');
      fill(pen, trim, 'M1.8 .86H2.2V1H1.8z');
    });
    paintPart(pen, SIDEPODS, colour, () => {
      pattern();
      fill(pen, CARBON, 'M.8 .5H.62L.5 .86L.8 .95z');
      for (let i = 0; i < 3; i++) fill(pen, '#0007', `M${-0.3 - 0.13 * i} .58h.05l.04 .17h-.05z`);
    });
    paintPart(pen, FUSELAGE, colour, pattern);
    paintPart(pen, CANOPY, GLASS, () => fill(pen, '#6fa6d655', 'M.62 0Q.62 .2 .5 .36H1.1V0z'));
    disc(pen, 0.18, 0.15, trim === '#f7f7f4' ? '#c9d2dd' : colour);
    bothSides(pen, () => fill(pen, trim, 'M.72 .42l.1 0l-.03 .22l-.1 0z'));
    paintPart(pen, REAR_WING, colour, () => {
      fill(pen, CARBON, 'M-2.2 0H-2.07V1H-2.2z');
      fill(pen, trim, 'M-2.2 .76H-1.7V1H-2.2z');
    });
  },
};
