import { PLANT_KINDS } from '../../../../shared/src/world/prop-kinds.ts';
import type { Cell } from '../sketch/materials.ts';

/** The world's plants, and the tufts that grow between them. */
export const GROWTHS = [...PLANT_KINDS, 'tuft'] as const;
export type Growth = (typeof GROWTHS)[number];

export const PLANT_SHAPES = 5;
/** Half the width of a plant's picture, in crown radii. */
export const REACH = 1.25;

/** In crown radii: how tall each kind is modelled, and the height below which its crown can be at its widest. */
export const STATURE: Record<Growth, { height: number; shoulder: number }> = {
  tree: { height: 2.4, shoulder: 1.9 },
  bush: { height: 1, shoulder: 0.6 },
  pine: { height: 4.2, shoulder: 1.2 },
  palm: { height: 2.9, shoulder: 2.8 },
  cactus: { height: 3, shoulder: 2.6 },
  deadTree: { height: 2.5, shoulder: 2.4 },
  tuft: { height: 1, shoulder: 0.7 },
};

/** How far a picture runs each way from the plant's foot, in crown radii, when height shifts a point by `slant`. */
export function plantFrame(kind: Growth, slant: number): { from: number; to: number } {
  const { height, shoulder } = STATURE[kind];
  return { from: -REACH, to: Math.max(shoulder * slant + REACH, (height + 0.3) * slant + 0.4) };
}

/** A plant's place in both the sheet of pictures and the sheet of shadows. */
export function plantCell(kind: Growth, shape: number): Cell {
  const row = GROWTHS.indexOf(kind);
  return [shape / PLANT_SHAPES, row / GROWTHS.length, (shape + 1) / PLANT_SHAPES, (row + 1) / GROWTHS.length];
}
