import type { Prop } from '../../../../shared/src/world/props/prop.ts';
import { scaled, type Rgb } from '../gpu/colour.ts';
import { choose, dice } from '../gpu/dice.ts';
import { MATERIAL, type Cell } from '../sketch/materials.ts';
import { CHARCOAL, CONCRETE, STEEL, WHITE, type Paints } from '../sketch/paints.ts';
import { box, centred, level, post } from '../sketch/shapes.ts';
import { numberCell, SIGN_ASPECT, sponsorCell, sponsorColour, upright } from '../sketch/signs.ts';
import type { Sketch } from '../sketch/sketch.ts';

const FRAME_M = 0.14;
/** How far a lamp's head reaches towards the road. */
const LAMP_ARM_M = 1.6;

/** A board on legs, leaning far enough back to be read from above. */
function board(sketch: Sketch, lengthM: number, depthM: number, topZ: number, colour: Rgb, cell: Cell): void {
  const footZ = Math.max(0.7 * topZ, topZ - 0.35 * depthM);
  sketch.occlude(level(centred(lengthM, 0.5 * depthM), 0), 1.4, 0.22);
  for (const x of [-0.38 * lengthM, 0.38 * lengthM]) post(sketch, x, 0, 0, footZ, 0.1, STEEL);
  // It leans away from the viewer, whichever side of the road it is on.
  const [z0, z1] = sketch.cos >= 0 ? [footZ, topZ] : [topZ, footZ];
  sketch.sheet(level(centred(lengthM + 2 * FRAME_M, depthM + 2 * FRAME_M), z0, z1), WHITE);
  sketch.decal(level(centred(lengthM, depthM), z0, z1), colour, MATERIAL.sign, upright(cell, sketch.cos));
}

export function sketchBillboard(sketch: Sketch, { lengthM, heightM, variant }: Prop, paints: Paints): void {
  board(sketch, lengthM, lengthM / SIGN_ASPECT, 0.8 * heightM, sponsorColour(paints, variant), sponsorCell(variant));
}

export function sketchBrakingBoard(sketch: Sketch, { lengthM, heightM, label = 50 }: Prop): void {
  board(sketch, 1.1 * lengthM, 0.6 * lengthM, heightM, WHITE, numberCell(label));
}

export function sketchFlag(sketch: Sketch, prop: Prop, paints: Paints): void {
  const FOLDS = 5;
  const { lengthM, heightM, variant } = prop;
  const colour = choose(paints.accents, variant, 0);
  // One wind blows for all of them.
  sketch.moveTo(prop.x, prop.y, 0.3);
  post(sketch, 0, 0, 0, heightM, 0.04, WHITE);
  const hem = (fold: number): [number[], number[]] => {
    const x = (fold * lengthM) / FOLDS;
    const y = 0.06 * Math.min(fold, 2) * Math.sin(1.7 * fold + 6 * dice(variant, 1));
    return [
      [x, y - 1, heightM - 0.9],
      [x, y, heightM],
    ];
  };
  for (let fold = 0; fold < FOLDS; fold++) {
    const [[fromLow, fromHigh], [toLow, toHigh]] = [hem(fold), hem(fold + 1)];
    sketch.decal([...fromLow, ...toLow, ...toHigh, ...fromHigh], fold === 1 ? WHITE : colour);
  }
  sketch.shadow([...hem(0)[0], ...hem(FOLDS).flat(), ...hem(0)[1]], 0.6);
}

export function sketchLamp(sketch: Sketch, { lengthM, heightM }: Prop, paints: Paints): void {
  box(sketch, centred(0.7, 0.7), 0, 0.4, CONCRETE);
  post(sketch, 0, 0, 0.4, heightM, 0.07, STEEL);
  sketch.sheet(level([-0.07, 0, 0.07, LAMP_ARM_M], heightM), STEEL);
  box(sketch, centred(lengthM + 0.3, 0.7, 0, LAMP_ARM_M), heightM - 0.25, heightM, CHARCOAL);
  const lens = level(centred(lengthM, 0.36, 0, LAMP_ARM_M + 0.12), heightM);
  if (!paints.areLampsOn) return sketch.decal(lens, WHITE, MATERIAL.gloss);
  sketch.decal(lens, paints.lamp, MATERIAL.glow);
  sketch.ball(0, LAMP_ARM_M, heightM, 3.2, scaled(paints.lamp, 0.5), MATERIAL.halo);
}
