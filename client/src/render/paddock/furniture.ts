import type { Furniture, FurnitureKind } from '../../../../shared/src/world/paddock/paddock.ts';
import { scaled, type Rgb } from '../gpu/colour.ts';
import { atHeight } from '../sketch/features.ts';
import { MATERIAL } from '../sketch/materials.ts';
import { CHARCOAL, GLASS, STEEL, TIMBER, WHITE, type Paints } from '../sketch/paints.ts';
import { box, centred, level, loft, pitchedRoof, ring } from '../sketch/shapes.ts';
import { SIGN_ASPECT, sponsorCell, upright } from '../sketch/signs.ts';
import type { Sketch } from '../sketch/sketch.ts';

const RUBBER: Rgb = [0.27, 0.27, 0.3];
const CAB_M = 2.2;

const SKETCHERS: Record<FurnitureKind, (sketch: Sketch, piece: Furniture, colour: Rgb) => void> = {
  workbench(sketch, { lengthM, widthM, heightM }, colour) {
    box(sketch, centred(lengthM, widthM), 0, heightM, scaled(TIMBER, 1.25), MATERIAL.wood);
    box(sketch, centred(0.7, 0.4, -0.8), heightM, heightM + 0.25, colour, MATERIAL.gloss);
    sketch.decal(level(centred(0.5, 0.35, 0.2), heightM), GLASS);
    sketch.ball(1, 0, heightM + 0.1, 0.2, STEEL, MATERIAL.tyre);
  },
  toolChest(sketch, { lengthM, widthM, heightM }, colour) {
    box(sketch, centred(lengthM, widthM), 0, heightM, colour, MATERIAL.gloss);
    sketch.decal(level(centred(lengthM - 0.4, widthM - 0.4), heightM), CHARCOAL);
  },
  tyreRack(sketch, { lengthM, widthM, heightM }) {
    box(sketch, centred(lengthM, widthM), 0, heightM - 0.3, STEEL);
    for (let x = 0.35 - lengthM / 2; x < lengthM / 2 - 0.2; x += 0.5)
      box(sketch, centred(0.3, widthM - 0.1, x), heightM - 0.3, heightM, CHARCOAL);
  },
  raceCar(sketch, { lengthM, widthM }, colour) {
    const [tail, nose] = [-lengthM / 2, lengthM / 2];
    for (const x of [tail + 0.8, nose - 1])
      for (const side of [-1, 1]) box(sketch, centred(0.75, 0.35, x, side * (widthM / 2 - 0.18)), 0, 0.6, CHARCOAL);
    box(sketch, [nose - 0.4, -0.85, nose, 0.85], 0.1, 0.25, WHITE);
    const flank = [
      { x: tail + 0.3, y: 0.35 },
      { x: -0.7, y: 0.68 },
      { x: 0.2, y: 0.62 },
      { x: nose, y: 0.12 },
    ];
    const outline = [...flank.map(({ x, y }) => ({ x, y: -y })), ...flank.toReversed()];
    loft(sketch, atHeight(outline, 0.15), atHeight(outline, 0.6), colour, MATERIAL.gloss);
    sketch.face(atHeight(outline, 0.6), colour, MATERIAL.gloss);
    sketch.decal(level(centred(0.9, 0.45, -0.1), 0.6), GLASS);
    box(sketch, [tail, -0.75, tail + 0.45, 0.75], 0.8, 0.9, scaled(colour, 0.7));
  },
  transporter(sketch, { lengthM, widthM, heightM, team }, colour) {
    const [x0, y0, x1, y1] = centred(lengthM, widthM);
    const trailerM = lengthM - CAB_M - 0.3;
    box(sketch, [x1 - CAB_M, y0 + 0.1, x1, y1 - 0.1], 0.3, heightM - 0.9, colour, MATERIAL.gloss);
    sketch.decal(level([x1 - 0.65, y0 + 0.3, x1 - 0.15, y1 - 0.3], heightM - 0.9), GLASS, MATERIAL.gloss);
    box(sketch, [x0, y0, x0 + trailerM, y1], 0.5, heightM, WHITE);
    const roof = centred(trailerM - 0.4, trailerM / SIGN_ASPECT, x0 + trailerM / 2);
    sketch.decal(level(roof, heightM), colour, MATERIAL.sign, upright(sponsorCell(team), sketch.cos));
  },
  tyreStack: (sketch, piece) => cylinders(sketch, piece, RUBBER, true),
  fuelDrums: (sketch, piece, colour) => cylinders(sketch, piece, colour, false),
  awning(sketch, { lengthM, widthM, heightM }, colour) {
    for (const x of [-lengthM / 4, lengthM / 4]) {
      const plan = centred(lengthM / 2, widthM, x);
      loft(sketch, level(plan, heightM - 1.2), level(plan, heightM - 0.8), WHITE);
      pitchedRoof(sketch, plan, heightM - 0.8, heightM, lengthM / 4 - 0.05, colour, MATERIAL.matt);
    }
  },
};

export function teamColour({ accents }: Paints, team: number): Rgb {
  return accents[team % accents.length];
}

export function sketchFurniture(sketch: Sketch, piece: Furniture, paints: Paints): void {
  if (sketch.isCoarse && piece.lengthM < 4) return;
  sketch.occlude(level(centred(0.9 * piece.lengthM, 0.8 * piece.widthM), 0), 0.9, 0.4);
  SKETCHERS[piece.kind](sketch, piece, teamColour(paints, piece.team));
}

/** Two rows of three. */
function cylinders(sketch: Sketch, { widthM, heightM }: Furniture, colour: Rgb, isHollow: boolean): void {
  const radiusM = widthM / 4;
  const places = [-1, 1].flatMap((row) => [-2, 0, 2].map((column) => [column * radiusM, row * radiusM]));
  for (const [x, y] of places)
    loft(sketch, ring(6, radiusM, 0, x, y), ring(6, radiusM, heightM, x, y), scaled(colour, 0.7));
  for (const [x, y] of places) sketch.ball(x, y, heightM, radiusM, colour, isHollow ? MATERIAL.tyre : MATERIAL.ball);
}
