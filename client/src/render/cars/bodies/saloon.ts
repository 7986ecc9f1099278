import type { Bodywork, Part } from './bodywork.ts';
import { bothSides, CARBON, fill, GLASS, paintPart, paintTyre } from './paint.ts';

const TYRE = { lengthM: 0.7, widthM: 0.32, aheadM: 1.42, asideM: 0.86 };

const SHELL: Part = {
  backM: -2.3,
  frontM: 2.35,
  crownM: 0.24,
  gloss: 1,
  halfWidthsM: [0.8, 0.95, 0.99, 0.96, 0.93, 0.93, 0.95, 0.99, 0.95, 0.62],
  heightsM: [0.74, 0.9, 0.94, 0.94, 0.94, 0.92, 0.9, 0.86, 0.78, 0.56],
};
const CABIN: Part = {
  backM: -1.6,
  frontM: 1.05,
  crownM: 0.3,
  gloss: 1,
  halfWidthsM: [0.56, 0.74, 0.79, 0.8, 0.8, 0.78, 0.56],
  heightsM: [0.96, 1.2, 1.34, 1.36, 1.34, 1.16, 0.94],
};
const ROOF: Part = {
  backM: -1,
  frontM: 0.35,
  crownM: 0.08,
  gloss: 1,
  halfWidthsM: [0.57, 0.62, 0.63, 0.6],
  heightsM: [1.32, 1.38, 1.38, 1.33],
};
const WING: Part = {
  backM: -2.35,
  frontM: -2,
  crownM: 0.02,
  gloss: 0.7,
  halfWidthsM: [0.94, 0.94, 0.94],
  heightsM: [1.3, 1.22, 1.2],
};

export const SALOON: Bodywork = {
  lengthM: 4.7,
  widthM: 2,
  frontTyre: TYRE,
  parts: [SHELL, CABIN, ROOF, WING],
  silhouette: 'M-2.3 0V.92L-1.5 .98H1.9L2.35 .6V0z',
  roundel: { aheadM: -0.33, radiusM: 0.46 },
  paint(pen, { colour, trim, pattern }) {
    bothSides(pen, () => {
      paintTyre(pen, TYRE, -TYRE.aheadM, TYRE.asideM);
      fill(pen, CARBON, 'M2 0V.95H2.2Q2.42 .7 2.42 0z');
    });
    paintPart(pen, SHELL, colour, () => {
      pattern();
      fill(pen, '#fff6d8', 'M2.24 .42L2.12 .42L1.96 .86L2.1 .86z');
      fill(pen, '#a3120c', 'M-2.3 .45h.14v.5h-.14z');
      for (let i = 0; i < 3; i++) fill(pen, '#0008', `M${1.3 + 0.13 * i} .32h.06v.26h-.06z`);
    });
    paintPart(pen, CABIN, GLASS, () => fill(pen, '#6fa6d655', 'M.5 0V.6L.95 .7L1.1 0zM-1.1 0V.55L-1.5 .6L-1.6 0z'));
    paintPart(pen, ROOF, colour, pattern);
    bothSides(pen, () =>
      fill(
        pen,
        colour,
        'M.3 .56L.88 .72L.86 .79L.25 .62zM-.95 .52L-1.45 .62L-1.4 .72L-.9 .6zM.6 .9h.16l-.06 .22h-.12z',
      ),
    );
    paintPart(pen, WING, CARBON, () => fill(pen, trim, 'M-2.35 .8h.4v.2h-.4z'));
  },
};
