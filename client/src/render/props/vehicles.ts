import type { Prop } from '../../../../shared/src/world/props/prop.ts';
import { mixed, scaled } from '../gpu/colour.ts';
import { choose } from '../gpu/dice.ts';
import { MATERIAL } from '../sketch/materials.ts';
import { GLASS, STEEL, WHITE, type Paints } from '../sketch/paints.ts';
import { box, centred, level, loft, type Plan } from '../sketch/shapes.ts';
import type { Sketch } from '../sketch/sketch.ts';

type Vehicle = Pick<Prop, 'lengthM' | 'widthM' | 'heightM' | 'variant'>;

/** A plan with its corners cut off. */
function rounded([x0, y0, x1, y1]: Plan, cutM: number, z: number): number[] {
  const [west, east, south, north] = [x0 + cutM, x1 - cutM, y0 + cutM, y1 - cutM];
  return [west, y0, z, east, y0, z, x1, south, z, x1, north, z, east, y1, z, west, y1, z, x0, north, z, x0, south, z];
}

/** Duller than the racing cars, so that nobody takes it for one. */
export function sketchParkedCar(sketch: Sketch, { lengthM, widthM, heightM, variant }: Vehicle, paints: Paints): void {
  const paint = mixed(choose(paints.accents, variant, 0), STEEL, 0.4);
  const plan = centred(lengthM, widthM);
  const waistZ = 0.6 * heightM;
  sketch.occlude(level(plan, 0), 0.9, 0.5);
  loft(sketch, rounded(plan, 0.3, 0.1), rounded(plan, 0.35, waistZ), paint, MATERIAL.gloss);
  sketch.face(rounded(plan, 0.35, waistZ), paint, MATERIAL.gloss);
  const roof = level(centred(0.36 * lengthM, 0.62 * widthM, -0.1 * lengthM), heightM);
  loft(sketch, level(centred(0.64 * lengthM, 0.84 * widthM, -0.08 * lengthM), waistZ), roof, GLASS, MATERIAL.gloss);
  sketch.face(roof, scaled(paint, 1.08), MATERIAL.gloss);
}

export function sketchCamper(sketch: Sketch, { lengthM, widthM, heightM, variant }: Vehicle, paints: Paints): void {
  const trim = choose(paints.accents, variant, 0);
  const [x0, y0, x1, y1] = centred(lengthM, widthM);
  const home: Plan = [x0, y0, x1 - 1.5, y1];
  sketch.occlude(level([x0, y0, x1, y1], 0), 1.4, 0.5);
  box(sketch, [x1 - 1.5, y0 + 0.15, x1, y1 - 0.15], 0.2, 1.3, trim, MATERIAL.gloss);
  sketch.face(
    [x1 - 0.7, y0 + 0.3, 1.3, x1 - 0.7, y1 - 0.3, 1.3, x1 - 1.5, y1 - 0.3, 2.3, x1 - 1.5, y0 + 0.3, 2.3],
    GLASS,
    MATERIAL.gloss,
  );
  loft(sketch, level(home, 0.3), level(home, heightM), WHITE, MATERIAL.facade);
  sketch.face(level(home, heightM), WHITE);
  if (sketch.isCoarse) return;
  sketch.decal(level(centred(0.9, 0.7, 0.4), heightM), scaled(GLASS, 2.2), MATERIAL.gloss);
  box(sketch, centred(0.9, 0.8, x0 + 1.3), heightM, heightM + 0.3, scaled(WHITE, 0.85));
  if (variant % 3 > 0) sketch.sheet(level([x0 + 0.6, y1, x1 - 2.2, y1 + 1.6], heightM - 0.4, 2), trim, MATERIAL.ribbed);
}
