import type { Prop } from '../../../../shared/src/world/props/prop.ts';
import { mixed, scaled, type Rgb } from '../gpu/colour.ts';
import { choose, dice } from '../gpu/dice.ts';
import { MATERIAL, type Material } from '../sketch/materials.ts';
import { CHARCOAL, CONCRETE, GLASS, SAFETY_ORANGE, TIMBER, WHITE, type Paints } from '../sketch/paints.ts';
import { box, centred, level, loft, pitchedRoof, type Plan } from '../sketch/shapes.ts';
import type { Sketch } from '../sketch/sketch.ts';
import { sketchPerson } from './spectators.ts';

const EAVES_M = 0.3;
/** The share of a dwelling's length that is its terrace. */
const TERRACE_SHARE = 0.2;

export function sketchHouse(sketch: Sketch, prop: Prop, paints: Paints): void {
  const hipM = prop.variant % 2 === 0 ? 0.3 * prop.widthM : 0;
  dwelling(sketch, prop, paints, choose(paints.walls, prop.variant, 0), MATERIAL.facade, hipM);
}

export function sketchCabin(sketch: Sketch, prop: Prop, paints: Paints): void {
  dwelling(sketch, prop, paints, mixed(TIMBER, choose(paints.walls, prop.variant, 0), 0.25), MATERIAL.wood, 0);
}

function dwelling(sketch: Sketch, prop: Prop, paints: Paints, walls: Rgb, material: Material, hipM: number): void {
  const { lengthM, widthM, heightM, variant } = prop;
  const plan: Plan = [-lengthM / 2, -widthM / 2 + EAVES_M, lengthM * (0.5 - TERRACE_SHARE), widthM / 2 - EAVES_M];
  const [x0, y0, x1, y1] = plan;
  const eavesZ = 0.66 * heightM;
  const roof = choose(paints.roofs, variant, 1);
  sketch.occlude(level(plan, 0), 3, 0.45);
  box(sketch, [x1, 0.8 * y0, lengthM / 2 + 0.6, 0.8 * y1], 0, 0.35, scaled(TIMBER, 1.2), MATERIAL.wood);
  loft(sketch, level(plan, 0), level(plan, eavesZ), walls, material);
  if (hipM === 0) {
    sketch.face([x1, y0, eavesZ, x1, y1, eavesZ, x1, 0, heightM], walls);
    sketch.face([x0, y1, eavesZ, x0, y0, eavesZ, x0, 0, heightM], walls);
  }
  pitchedRoof(
    sketch,
    [x0 - EAVES_M, y0 - EAVES_M, x1 + EAVES_M, y1 + EAVES_M],
    eavesZ,
    heightM,
    hipM,
    roof,
    MATERIAL.tiles,
  );
  if (sketch.isCoarse) return;
  sketch.decal(
    level([x0 - EAVES_M + hipM, -0.1, x1 + EAVES_M - hipM, 0.1], heightM),
    scaled(roof, 1.15),
    MATERIAL.stone,
  );
  const roofZ = (share: number): number => heightM + share * (eavesZ - heightM);
  const skylight: Plan = [0.3 * x0, 0.35 * y1, 0.3 * x0 + 1.1, 0.7 * y1];
  if (paints.areLampsOn) sketch.decal(level(skylight, roofZ(0.35), roofZ(0.7)), paints.lamp, MATERIAL.glow);
  else sketch.decal(level(skylight, roofZ(0.35), roofZ(0.7)), scaled(GLASS, 2), MATERIAL.gloss);
  const chimneyX = 0.5 * x0 * dice(variant, 2);
  box(sketch, centred(0.9, 0.8, chimneyX, 0.35 * y0), roofZ(0.35), heightM + 0.8, CONCRETE);
  sketch.decal(level(centred(0.35, 0.3, chimneyX, 0.35 * y0), heightM + 0.8), CHARCOAL);
}

export function sketchTent(sketch: Sketch, { lengthM, widthM, heightM, variant }: Prop, paints: Paints): void {
  const canvas = choose(paints.accents, variant, 0);
  const plan = centred(lengthM, widthM);
  sketch.occlude(level(plan, 0), 1.1, 0.35);
  if (variant % 2 === 0) {
    pitchedRoof(sketch, plan, 0, 0.8 * heightM, 0.6, canvas, MATERIAL.matt);
    return;
  }
  // A marquee, in stripes that meet at its peak.
  const eaves = level(centred(widthM, widthM), 0.7 * heightM);
  loft(sketch, level(centred(widthM, widthM), 0), eaves, WHITE);
  for (let side = 0; side < 4; side++) {
    const [from, to] = [3 * side, 3 * ((side + 1) % 4)];
    const along = (share: number): number[] =>
      [0, 1, 2].map((k) => eaves[from + k] + share * (eaves[to + k] - eaves[from + k]));
    for (let stripe = 0; stripe < 3; stripe++) {
      sketch.face(
        [...along(stripe / 3), ...along((stripe + 1) / 3), 0, 0, 1.2 * heightM],
        stripe === 1 ? WHITE : canvas,
      );
    }
  }
}

export function sketchMarshalPost(sketch: Sketch, { lengthM, widthM, heightM, variant }: Prop): void {
  const hut: Plan = [-lengthM / 2, -widthM / 2, lengthM / 2 - 0.9, widthM / 2];
  box(sketch, centred(lengthM + 0.6, widthM + 0.4), 0, 0.2, CONCRETE);
  sketch.occlude(level(hut, 0), 1.4, 0.4);
  loft(sketch, level(hut, 0.2), level(hut, heightM - 0.6), WHITE, MATERIAL.facade);
  pitchedRoof(sketch, hut, heightM - 0.6, heightM, 0.9, SAFETY_ORANGE, MATERIAL.matt);
  if (sketch.isCoarse) return;
  const x = lengthM / 2 - 0.2;
  sketchPerson(sketch, x, 0.4, 0.2, SAFETY_ORANGE, variant);
  sketch.sheet([x, 0.8, 1.7, x + 0.9, 0.9, 1.6, x + 0.9, 1.5, 2, x, 1.4, 2.2], [1, 0.85, 0.1]);
}
