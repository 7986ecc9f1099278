import type { Prop } from '../../../../shared/src/world/props/prop.ts';
import { mixed, scaled, type Rgb } from '../gpu/colour.ts';
import { choose, dice } from '../gpu/dice.ts';
import { MATERIAL } from '../sketch/materials.ts';
import { CHARCOAL, CONCRETE, STEEL, WHITE, type Paints } from '../sketch/paints.ts';
import { centred, level, loft, post, ring, type Plan } from '../sketch/shapes.ts';
import { sponsorCell, upright } from '../sketch/signs.ts';
import type { Sketch } from '../sketch/sketch.ts';

const HEADS: Rgb[] = [
  [0.93, 0.73, 0.58],
  [0.76, 0.54, 0.38],
  [0.42, 0.28, 0.19],
  [0.2, 0.15, 0.12],
  [0.85, 0.7, 0.36],
];
const SEAT_M = 0.74;
const ROWS = 6;
const AISLE_M = 1.1;
const FULLNESS = 0.8;
/** The share of a stand's depth that its roof covers. */
const ROOFED_SHARE = 0.36;
const ROOF_PANELS = 6;

export function sketchPerson(sketch: Sketch, x: number, y: number, z: number, shirt: Rgb, seed: number): void {
  sketch.ball(x, y, z + 0.65, 0.36, shirt);
  sketch.ball(x, y, z + 1.15, 0.2, choose(HEADS, seed, 7));
}

/** Neighbouring props share a variant, but must not share a crowd. */
function seedOf({ x, y }: Prop): number {
  return Math.round(31 * x + 977 * y) | 0;
}

function shirtOf(paints: Paints, seed: number): Rgb {
  const roll = dice(seed, 8);
  return roll < 0.16 ? WHITE : roll < 0.26 ? CHARCOAL : choose(paints.accents, seed, 9);
}

export function sketchCrowd(sketch: Sketch, prop: Prop, paints: Paints): void {
  const { lengthM, widthM } = prop;
  const seed = seedOf(prop);
  for (let person = 0; person < (sketch.isCoarse ? 8 : 30); person++) {
    const x = lengthM * (dice(seed, 3 * person) - 0.5);
    // They press towards the fence.
    const y = widthM * (0.5 - 1.1 * dice(seed, 3 * person + 1) ** 1.7);
    if (!sketch.isCoarse) sketch.shadow([x - 0.08, y, 0, x + 0.08, y, 0, x, y, 1.3]);
    sketchPerson(sketch, x, y, 0, shirtOf(paints, seed + person), seed + person);
  }
  if (seed % 2 === 0) return;
  const x = lengthM * (dice(seed, 100) - 0.5);
  const rim = ring(8, 1.1, 2.1, x, -widthM / 3);
  const shade = choose(paints.accents, seed, 101);
  for (let panel = 0; panel < 8; panel++) {
    const next = 3 * ((panel + 1) % 8);
    sketch.face(
      [...rim.slice(3 * panel, 3 * panel + 3), ...rim.slice(next, next + 3), x, -widthM / 3, 2.6],
      panel % 2 ? WHITE : shade,
    );
  }
}

export function sketchGrandstand(sketch: Sketch, prop: Prop, paints: Paints): void {
  const { widthM, heightM, variant } = prop;
  // Bays are spaced so that their circles don't touch; drawn this long, they meet.
  const plan = centred(2 * prop.radiusM - 0.3, widthM);
  const [x0, back, x1, front] = plan;
  const colour = choose(
    paints.accents.filter(([, , blue], i) => i === 0 || blue < 0.88),
    variant,
    0,
  );
  const [frontZ, backZ] = [0.9, 0.62 * heightM];
  sketch.occlude(level(plan, 0), 3, 0.45);
  loft(sketch, level(plan, 0), level(plan, backZ, frontZ), scaled(CONCRETE, 0.85), MATERIAL.ribbed);
  sketch.face(level(plan, backZ, frontZ), CONCRETE);

  const seed = seedOf(prop);
  const rowM = (widthM * (1 - ROOFED_SHARE) + 1.6) / (ROWS + 1);
  for (let row = 0; row <= ROWS; row++) {
    const y = front - 0.9 - row * rowM;
    const z = frontZ + ((front - y) / widthM) * (backZ - frontZ);
    for (const side of [-1, 1]) {
      const bench: Plan = [(side * AISLE_M) / 2, y - 0.3, side * (x1 - 0.5), y + 0.25];
      sketch.decal(level(bench, z), scaled(colour, 0.6));
      for (let x = AISLE_M / 2 + 0.4, seat = 0; x < x1 - 0.7 && !sketch.isCoarse; x += SEAT_M, seat++) {
        const person = seed + 64 * row + 2 * seat + side + (side + 1) * 500;
        if (dice(person, 0) < FULLNESS)
          sketchPerson(sketch, side * x + 0.2 * dice(person, 1), y, z - 0.3, shirtOf(paints, person), person);
      }
    }
  }
  sketch.decal(level([x0, front - 0.25, x1, front], frontZ + 0.4), WHITE);

  const roofEdge = back + ROOFED_SHARE * widthM;
  for (const x of [x0 + 0.3, 0, x1 - 0.3]) post(sketch, x, back + 0.2, backZ, heightM - 0.6, 0.12, STEEL);
  const panelM = (x1 - x0) / ROOF_PANELS;
  for (let panel = 0; panel < ROOF_PANELS; panel++) {
    // A folded canopy: each pair of panels makes a ridge.
    const [from, to] = [x0 + panel * panelM, x0 + (panel + 1) * panelM];
    const [fromZ, toZ] = panel % 2 === 0 ? [heightM - 0.8, heightM] : [heightM, heightM - 0.8];
    const cloth = mixed(WHITE, colour, 0.06);
    sketch.face(
      [from, back - 0.8, fromZ, to, back - 0.8, toZ, to, roofEdge, toZ, from, roofEdge, fromZ],
      cloth,
      MATERIAL.ribbed,
    );
  }
  for (const side of [-1, 0, 1]) {
    const fascia = centred(2 * panelM, 1.4, 2 * side * panelM, roofEdge - 0.5);
    sketch.sheet(level(fascia, heightM), colour, MATERIAL.sign, upright(sponsorCell(variant), sketch.cos));
  }
}
