import type { Prop } from '../../../../shared/src/world/props/prop.ts';
import { scaled, type Rgb } from '../gpu/colour.ts';
import { MATERIAL } from '../sketch/materials.ts';
import { CHARCOAL, CONCRETE, STEEL, WHITE, type Paints } from '../sketch/paints.ts';
import { box, centred, level } from '../sketch/shapes.ts';
import { SIGN_ASPECT, sponsorCell, sponsorColour, upright } from '../sketch/signs.ts';
import type { Sketch } from '../sketch/sketch.ts';

const BEAM_DEPTH_M = 1.1;
const TUBE_M = 0.16;
const SQUARE_M = 0.75;

/** A lattice girder on two towers, open enough to see a car through. */
function girder(sketch: Sketch, { lengthM, widthM, heightM }: Prop, towers: Rgb): void {
  const [x0, y0, x1, y1] = centred(lengthM, widthM);
  for (const x of [x0, x1]) {
    sketch.occlude(level(centred(1.6, widthM, x), 0), 1.6, 0.4);
    box(sketch, centred(1.7, widthM + 0.5, x), 0, 0.8, CONCRETE);
    box(sketch, centred(1.1, widthM, x), 0.8, heightM, towers, MATERIAL.ribbed);
  }
  const bays = 2 * Math.round(lengthM / widthM / 1.4);
  for (let bay = 0; bay < bays && !sketch.isCoarse; bay++) {
    const [from, to] = [x0 + (bay * lengthM) / bays, x0 + ((bay + 1) * lengthM) / bays];
    const [fromY, toY] = bay % 2 === 0 ? [y0, y1] : [y1, y0];
    sketch.sheet(
      [from, fromY, heightM, from + TUBE_M, fromY, heightM, to, toY, heightM, to - TUBE_M, toY, heightM],
      scaled(STEEL, 1.4),
    );
  }
  for (const y of [y0, y1])
    box(sketch, centred(lengthM, TUBE_M, 0, y), heightM - TUBE_M, heightM, WHITE, MATERIAL.gloss);
}

function banner(sketch: Sketch, { widthM, heightM }: Prop, x: number, colour: Rgb, sponsor: number): void {
  const plan = centred(SIGN_ASPECT * widthM, widthM, x);
  box(sketch, plan, heightM - BEAM_DEPTH_M, heightM, colour);
  sketch.decal(level(plan, heightM), colour, MATERIAL.sign, upright(sponsorCell(sponsor), sketch.cos));
}

export function sketchGantry(sketch: Sketch, prop: Prop, paints: Paints): void {
  const { widthM, heightM } = prop;
  girder(sketch, prop, paints.kerb[0]);
  for (const side of [-1, 1]) {
    const flag = centred(3 * SQUARE_M, widthM, (side * (SIGN_ASPECT * widthM + 3 * SQUARE_M)) / 2);
    sketch.sheet(level(flag, heightM), WHITE, MATERIAL.chequer, [0, 0, 3, Math.round(widthM / SQUARE_M)]);
  }
  banner(sketch, prop, 0, CHARCOAL, 0);
}

export function sketchArch(sketch: Sketch, prop: Prop, paints: Paints): void {
  const colour = sponsorColour(paints, prop.variant);
  girder(sketch, prop, colour);
  const hasRoomForTwo = prop.lengthM > 2.3 * SIGN_ASPECT * prop.widthM;
  for (const x of hasRoomForTwo ? [-prop.lengthM / 4.4, prop.lengthM / 4.4] : [0])
    banner(sketch, prop, x, colour, prop.variant);
}
