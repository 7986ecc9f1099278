import { scaled } from '../gpu/colour.ts';
import { MATERIAL } from '../sketch/materials.ts';
import { CHARCOAL, CONCRETE, STEEL, WHITE } from '../sketch/paints.ts';
import { box, centred, level } from '../sketch/shapes.ts';
import type { Sketch } from '../sketch/sketch.ts';

const WALL = { thicknessM: 0.44, heightM: 3 };
const FENCE = { postSpacingM: 2, heightM: 1.5 };

/** Its top is dark, like the cut in an architect's plan. */
export function sketchHallWall(sketch: Sketch, halfM: number): void {
  const plan = centred(2 * halfM + WALL.thicknessM, WALL.thicknessM);
  sketch.occlude(level(plan, 0), 1.8, 0.4);
  box(sketch, plan, 0, WALL.heightM, WHITE, MATERIAL.ribbed);
  sketch.decal(level(plan, WALL.heightM), scaled(CHARCOAL, 1.4));
}

export function sketchPaddockFence(sketch: Sketch, halfM: number): void {
  box(sketch, centred(2 * halfM + 0.3, 0.3), 0, 0.45, scaled(CONCRETE, 1.15));
  if (sketch.isCoarse) return;
  const bays = Math.max(1, Math.round((2 * halfM) / FENCE.postSpacingM));
  sketch.sheet(level(centred(2 * halfM, 0.04), FENCE.heightM), STEEL);
  for (let i = 0; i <= bays; i++) sketch.ball(halfM * ((2 * i) / bays - 1), 0, FENCE.heightM, 0.15, CHARCOAL);
}
