import type { Prop } from '../../../../shared/src/world/props/prop.ts';
import type { PropKind } from '../../../../shared/src/world/prop-kinds.ts';
import { isInView, type View } from '../gpu/view.ts';
import { LEAN, type Sun } from '../light/sun.ts';
import type { Paints } from '../sketch/paints.ts';
import type { Sketch } from '../sketch/sketch.ts';
import { sketchPlant, sketchRock, sketchVent } from './nature.ts';
import { sketchCabin, sketchHouse, sketchMarshalPost, sketchTent } from './shelters.ts';
import { sketchArch, sketchGantry } from './spans.ts';
import { sketchCrowd, sketchGrandstand } from './spectators.ts';
import { sketchBillboard, sketchBrakingBoard, sketchFlag, sketchLamp } from './trackside.ts';
import { sketchCamper, sketchParkedCar } from './vehicles.ts';

const LEAST_RADIUS_PIXELS = 0.4;

/** Each draws in the prop's own frame: x along its length and y towards its front. */
const SKETCHERS: Record<PropKind, (sketch: Sketch, prop: Prop, paints: Paints) => void> = {
  tree: sketchPlant,
  pine: sketchPlant,
  palm: sketchPlant,
  cactus: sketchPlant,
  bush: sketchPlant,
  deadTree: sketchPlant,
  rock: sketchRock,
  vent: sketchVent,
  house: sketchHouse,
  cabin: sketchCabin,
  car: sketchParkedCar,
  camper: sketchCamper,
  tent: sketchTent,
  grandstand: sketchGrandstand,
  crowd: sketchCrowd,
  billboard: sketchBillboard,
  marshalPost: sketchMarshalPost,
  brakingBoard: sketchBrakingBoard,
  flag: sketchFlag,
  lamp: sketchLamp,
  gantry: sketchGantry,
  arch: sketchArch,
};

export function sketchProp(sketch: Sketch, prop: Prop, paints: Paints): void {
  sketch.moveTo(prop.x, prop.y, prop.heading);
  SKETCHERS[prop.kind](sketch, prop, paints);
}

/** Sketches what shows in a tile, and the shadows that fall in its shade map. Of a span, tiles get only the shadow. */
export function sketchProps(
  sketch: Sketch,
  props: readonly Prop[],
  paints: Paints,
  tile: View,
  shadeMap: View,
  sun: Sun,
): void {
  const { solids } = sketch;
  for (const prop of props) {
    const { x, y } = prop;
    if (prop.radiusM < LEAST_RADIUS_PIXELS * tile.pixelM) continue;
    // With room for occlusion, haloes and the fringes of its faces.
    const reachM = (prop.spansRoad ? 1 : 1.8) * prop.radiusM + 4 + 2 * tile.pixelM;
    const halfM = 0.6 * prop.heightM;
    const isSeen = !prop.spansRoad && isInView(tile, x, y + LEAN * halfM, reachM + LEAN * halfM);
    const isShading = isInView(
      shadeMap,
      x + sun.shadow.x * halfM,
      y + sun.shadow.y * halfM,
      reachM + sun.shadowLength * halfM,
    );
    if (!isSeen && !isShading) continue;
    sketch.solids = isSeen ? solids : undefined;
    sketchProp(sketch, prop, paints);
  }
  sketch.solids = solids;
}
