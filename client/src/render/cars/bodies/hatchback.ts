import type { Bodywork, Part } from './bodywork.ts';
import { bothSides, CARBON, disc, fill, GLASS, paintPart, paintTyre } from './paint.ts';

const TYRE = { lengthM: 0.7, widthM: 0.32, aheadM: 1.2, asideM: 0.86 };

const SHELL: Part = {
  backM: -1.9,
  frontM: 1.9,
  crownM: 0.26,
  gloss: 0.8,
  halfWidthsM: [0.76, 0.94, 0.92, 0.82, 0.82, 0.84, 0.94, 0.92, 0.66],
  heightsM: [0.8, 1, 1, 1, 1, 0.98, 0.94, 0.86, 0.66],
};
const CABIN: Part = {
  backM: -1.75,
  frontM: 0.95,
  crownM: 0.3,
  gloss: 1,
  halfWidthsM: [0.62, 0.72, 0.73, 0.73, 0.72, 0.54],
  heightsM: [1.2, 1.42, 1.46, 1.44, 1.26, 0.98],
};
const ROOF: Part = {
  backM: -1.45,
  frontM: 0.3,
  crownM: 0.08,
  gloss: 0.9,
  halfWidthsM: [0.55, 0.59, 0.59, 0.56],
  heightsM: [1.42, 1.48, 1.48, 1.42],
};
const SPOILER: Part = {
  backM: -2,
  frontM: -1.55,
  crownM: 0.03,
  gloss: 0.7,
  halfWidthsM: [0.84, 0.82, 0.66],
  heightsM: [1.56, 1.48, 1.44],
};

export const HATCHBACK: Bodywork = {
  lengthM: 4,
  widthM: 1.9,
  frontTyre: TYRE,
  parts: [SHELL, CABIN, ROOF, SPOILER],
  silhouette: 'M-2 0V.85L-1.4 .95H1.6L2 .55V0z',
  roundel: { aheadM: -0.72, radiusM: 0.44 },
  paint(pen, { colour, trim, pattern }) {
    bothSides(pen, () => {
      paintTyre(pen, TYRE, -TYRE.aheadM, TYRE.asideM);
      fill(pen, '#c8261c', 'M-1.68 .7h.1v.38h-.1zM.72 .7h.09v.36h-.09z');
    });
    paintPart(pen, SHELL, colour, () => {
      pattern();
      // Mud, thrown back from each wheel.
      fill(pen, '#6b4c2ab0', 'M1 1L.75 .72L-.6 .79L-1.3 1zM-1.3 1L-1.55 .7L-2 .6V1z');
    });
    paintPart(pen, CABIN, GLASS, () => fill(pen, '#6fa6d655', 'M.42 0V.56L.85 .66L1 0z'));
    paintPart(pen, ROOF, colour, () => {
      fill(pen, trim, 'M-1.5 .42H.3V.6H-1.5z');
      fill(pen, CARBON, 'M.26 0V.2L-.1 .12V0z');
    });
    paintPart(pen, SPOILER, colour, () => fill(pen, CARBON, 'M-2 .72h.45v.15h-.45zM-2 0h.1v1h-.1z'));
    bothSides(pen, () => {
      fill(pen, CARBON, 'M1.62 0V.56H1.9L2 0z');
      for (const y of [0.14, 0.41]) disc(pen, 1.82, 0.125, '#fff1b0', y);
    });
  },
};
