import type { Bodywork, Part } from './bodywork.ts';
import { bothSides, CARBON, disc, fill, GLASS, paintPart, paintTyre, stroke } from './paint.ts';

const FRONT_TYRE = { lengthM: 0.44, widthM: 0.26, aheadM: 0.68, asideM: 0.58 };
const REAR_TYRE = { lengthM: 0.48, widthM: 0.36 };

const PODS: Part = {
  backM: -0.52,
  frontM: 0.38,
  crownM: 0.14,
  gloss: 1,
  halfWidthsM: [0.68, 0.75, 0.75, 0.68],
  heightsM: [0.2, 0.28, 0.28, 0.2],
};
const NOSE: Part = {
  backM: 0.95,
  frontM: 1.35,
  crownM: 0.14,
  gloss: 1,
  halfWidthsM: [0.66, 0.7, 0.62, 0.3],
  heightsM: [0.24, 0.28, 0.24, 0.14],
};
const PANEL: Part = {
  backM: 0.3,
  frontM: 1.1,
  crownM: 0.08,
  gloss: 1,
  halfWidthsM: [0.26, 0.33, 0.32, 0.2],
  heightsM: [0.6, 0.5, 0.4, 0.3],
};
const SHOULDERS: Part = {
  backM: -0.66,
  frontM: -0.12,
  crownM: 0.2,
  gloss: 0.2,
  halfWidthsM: [0.2, 0.36, 0.38, 0.3],
  heightsM: [0.6, 0.76, 0.74, 0.6],
};
const HELMET: Part = {
  backM: -0.56,
  frontM: -0.08,
  crownM: 0.16,
  gloss: 1,
  halfWidthsM: [0.06, 0.2, 0.24, 0.2, 0.06],
  heightsM: [0.92, 1.06, 1.1, 1.06, 0.92],
};

export const KART: Bodywork = {
  lengthM: 2.7,
  widthM: 1.5,
  frontTyre: FRONT_TYRE,
  parts: [PODS, NOSE, PANEL, SHOULDERS, HELMET],
  silhouette: 'M-1.3 0V.72H.4L.5 .66H1.2L1.35 0z',
  roundel: { aheadM: 0.66, radiusM: 0.29 },
  paint(pen, { colour, trim, pattern }) {
    bothSides(pen, () => {
      stroke(pen, '#9aa3ad', 0.06, 'M-.85 0V.5M-1.2 .3H.4L.68 .48L1 .2');
      paintTyre(pen, REAR_TYRE, -0.85, 0.56);
      fill(pen, colour, 'M-1.35 0V.6Q-1.35 .74 -1.15 .74V0z');
    });
    paintPart(pen, PODS, colour, () => {
      pattern();
      fill(pen, CARBON, 'M-.6 0V.4H.4V0z');
    });
    // The engine and its exhaust are on one side only.
    fill(pen, '#b4bcc6', 'M-.95 .14h.36v.24h-.36zM-1.12 -.32h.14v.62h-.14z');
    paintPart(pen, NOSE, colour, pattern);
    bothSides(pen, () => stroke(pen, colour, 0.14, 'M-.3 .3L0 .3L.2 .13'));
    stroke(pen, '#0b0c0f', 0.07, 'M.2 -.2V.2');
    paintPart(pen, PANEL, colour);
    paintPart(pen, SHOULDERS, colour);
    paintPart(pen, HELMET, trim, () => fill(pen, GLASS, 'M-.05 0H-.2Q-.2 .14 -.28 .24H-.05z'));
    disc(pen, -0.38, 0.08, colour);
  },
};
