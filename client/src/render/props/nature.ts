import { TAU } from '../../../../shared/src/geometry/scalar.ts';
import type { Prop } from '../../../../shared/src/world/props/prop.ts';
import type { PlantKind } from '../../../../shared/src/world/prop-kinds.ts';
import { mixed, scaled, type Rgb } from '../gpu/colour.ts';
import { choose, dice } from '../gpu/dice.ts';
import { HIGHEST_SHADED_M } from '../light/lighting-glsl.ts';
import { LEAN } from '../light/sun.ts';
import { PLANT_SHAPES, plantCell, plantFrame, REACH, STATURE, type Growth } from '../plants/plant-frame.ts';
import { MATERIAL } from '../sketch/materials.ts';
import type { Paints } from '../sketch/paints.ts';
import { loft, ring } from '../sketch/shapes.ts';
import type { Sketch } from '../sketch/sketch.ts';

/** Crowns are drawn a little wider than their footprints, so that a wood closes up. */
const CROWN_SPREAD = 1.14;
const LEAST_FACETED_PIXELS = 1.6;
const NEEDLES: Rgb = [0.13, 0.36, 0.28];
const MAGMA: Rgb = [1, 0.36, 0.06];
const WHITE_HOT: Rgb = [1, 0.8, 0.3];

export function sketchPlant(sketch: Sketch, prop: Prop, paints: Paints): void {
  const kind = prop.kind as PlantKind;
  const radiusM = CROWN_SPREAD * prop.radiusM;
  const foliage = scaled(choose(paints.foliage, prop.variant, 0), 0.92 + 0.2 * dice(prop.variant, 1));
  sketchGrowth(sketch, kind, prop.variant, radiusM, kind === 'pine' ? mixed(foliage, NEEDLES, 0.35) : foliage);
  if (sketch.isCoarse) return;
  const isDense = kind === 'tree' || kind === 'pine' || kind === 'bush';
  sketch.occlude(ring(7, (isDense ? 0.55 : 0.12) * radiusM, 0), (isDense ? 1.1 : 0.6) * radiusM, 0.32);
}

/** A picture from the plant sheet, and its shadow. */
export function sketchGrowth(sketch: Sketch, kind: Growth, seed: number, radiusM: number, colour: Rgb): void {
  const cell = plantCell(kind, Math.abs(seed) % PLANT_SHAPES);
  // It takes and casts shadows as if flat at this height, and so cannot shadow itself twice.
  const z = Math.min(0.6 * STATURE[kind].height * radiusM, HIGHEST_SHADED_M - 1);
  const { from, to } = plantFrame(kind, LEAN);
  sketch.sprite(-REACH * radiusM, from * radiusM, REACH * radiusM, to * radiusM, z, colour, MATERIAL.plant, cell);
  if (!sketch.shade) return;
  const shadow = plantFrame(kind, sketch.shade.sun.shadowLength);
  sketch.shade.silhouette(sketch.foot, REACH * radiusM, shadow.from * radiusM, shadow.to * radiusM, cell, z);
}

export function sketchRock(sketch: Sketch, prop: Prop, paints: Paints): void {
  const { radiusM, heightM, variant } = prop;
  const colour = scaled(paints.rock, 0.9 + 0.25 * dice(variant, 0));
  if (radiusM < LEAST_FACETED_PIXELS * sketch.pixelM) return sketch.ball(0, 0, heightM / 2, radiusM, colour);
  sketchBoulder(sketch, 0, 0, 0.92 * radiusM, heightM, colour, variant);
  if (sketch.isCoarse) return;
  for (let chip = 1; chip <= variant % 4; chip++) {
    const angle = TAU * dice(variant, chip);
    const size = 0.16 + 0.22 * dice(variant, 10 + chip);
    const [x, y] = [0.95 * radiusM * Math.cos(angle), 0.95 * radiusM * Math.sin(angle)];
    sketchBoulder(sketch, x, y, size * radiusM, size * heightM, colour, 7 * variant + chip);
  }
}

export function sketchBoulder(
  sketch: Sketch,
  x: number,
  y: number,
  radiusM: number,
  heightM: number,
  colour: Rgb,
  seed: number,
): void {
  const sides = radiusM < Math.max(0.6, 6 * sketch.pixelM) ? 5 : 7;
  const foot: number[] = [];
  const top: number[] = [];
  for (let i = 0; i < sides; i++) {
    const angle = (TAU * (i + 0.55 * dice(seed, 20 + i))) / sides;
    const outM = radiusM * (0.8 + 0.3 * dice(seed, 30 + i));
    const inM = outM * (0.45 + 0.25 * dice(seed, 40 + i));
    foot.push(x + outM * Math.cos(angle), y + 0.82 * outM * Math.sin(angle), 0);
    top.push(
      x + inM * Math.cos(angle + 0.2),
      y + 0.82 * inM * Math.sin(angle + 0.2),
      heightM * (0.55 + 0.3 * dice(seed, 50 + i)),
    );
  }
  if (radiusM > 0.6 && !sketch.isCoarse) sketch.occlude(foot, 0.75 * radiusM, 0.36);
  loft(sketch, foot, top, colour, MATERIAL.stone);
  const peak = [x + radiusM * (0.4 * dice(seed, 1) - 0.2), y, heightM];
  for (let i = 0; i < sides; i++) {
    const next = (i + 1) % sides;
    sketch.face(
      [...top.slice(3 * i, 3 * i + 3), ...top.slice(3 * next, 3 * next + 3), ...peak],
      colour,
      MATERIAL.stone,
    );
  }
}

export function sketchVent(sketch: Sketch, { radiusM, heightM, variant }: Prop, paints: Paints): void {
  const rough = (points: number[]): number[] =>
    points.map((value, i) => (i % 3 === 2 ? value : value * (0.85 + 0.3 * dice(variant, Math.floor(i / 3)))));
  const foot = rough(ring(11, radiusM, 0));
  sketch.occlude(foot, 0.6 * radiusM, 0.4);
  loft(sketch, foot, rough(ring(11, 0.42 * radiusM, heightM)), paints.rock, MATERIAL.stone);
  sketch.face(rough(ring(11, 0.42 * radiusM, heightM)), scaled(MAGMA, 0.3), MATERIAL.glow);
  sketch.decal(rough(ring(11, 0.29 * radiusM, heightM)), MAGMA, MATERIAL.glow);
  sketch.ball(0, 0, heightM, 0.34 * radiusM, WHITE_HOT, MATERIAL.halo);
  sketch.ball(0, 0, heightM, 1.7 * radiusM, scaled(MAGMA, 0.5), MATERIAL.halo);
}
