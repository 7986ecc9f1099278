import {
  distanceToConvex,
  edgesOf,
  fromPose,
  headingTo,
  leftOf,
  rectangle,
  type Polygon,
} from '../../../../shared/src/geometry/polygons.ts';
import { TAU } from '../../../../shared/src/geometry/scalar.ts';
import { distance, type Pose } from '../../../../shared/src/geometry/vector.ts';
import type { Solid } from '../../../../shared/src/world/city/city.ts';
import { scaled, type Rgb } from '../gpu/colour.ts';
import { choose, dice } from '../gpu/dice.ts';
import { CONCRETE, STEEL, TIMBER, WHITE } from '../sketch/paints.ts';
import type { Style } from './facades.ts';
import type { Finish, Model } from './model.ts';

export const SHADOW: Rgb = [0.02, 0.03, 0.1];
const POOL: Rgb = [0.2, 0.7, 0.85];
/** Things stand in a row inside the parapet, each on a square of this side. */
const PLOT_M = 3.2;
const FROM_EDGE_M = 2.4;
const FILLED_SHARE = 0.6;

type Clutter = (model: Model, at: Pose, floorM: number, style: Style) => void;

const cooler: Clutter = (model, at, floorM) =>
  addBlock(model, rectangle(at, 2.4, 1.2), floorM, floorM + 1.1, scaled(CONCRETE, 1.15), {
    skin: 'vent',
    cells: [2, 1],
  });
const tank: Clutter = (model, at, floorM) => {
  const outline = Array.from({ length: 8 }, (_, i) => fromPose({ ...at, heading: (TAU * i) / 8 }, 1.1, 0));
  addBlock(model, outline, floorM, floorM + 2, TIMBER, { skin: 'decking' });
};
const solarPanels: Clutter = (model, at, floorM) =>
  model.top(rectangle(at, 2.9, 2.2), floorM + 0.3, STEEL, { skin: 'solar', cells: [2, 2] });
const skylight: Clutter = (model, at, floorM) =>
  model.top(rectangle(at, 2.2, 1.1), floorM + 0.2, WHITE, { skin: 'skylight', cells: [2, 1] });
const planter: Clutter = (model, at, floorM, { foliage }) => {
  model.top(rectangle(at, 3, 2.4), floorM, TIMBER, { skin: 'decking' });
  model.top(rectangle(at, 2.4, 1.8), floorM + 0.2, foliage, { skin: 'tiles' });
};
const pool: Clutter = (model, at, floorM, { isDark }) => {
  model.top(rectangle(at, 3.1, 2.4), floorM, WHITE);
  model.top(rectangle(at, 2.6, 1.9), floorM, POOL, { skin: 'brick', isUnlit: isDark });
};
/** Each side of a roof has a row of one of these. */
const ROWS = [[cooler], [cooler, tank], [solarPanels], [solarPanels], [skylight], [planter], [planter, planter, pool]];

export function addClutter(model: Model, { outline, topM }: Solid, above: Solid | undefined, style: Style): void {
  const edges = edgesOf(outline);
  const taken: Pose[] = [];
  edges.forEach(({ from, to }, side) => {
    const start = { ...from, heading: headingTo(from, to) };
    const row = choose(ROWS, style.seed, 20 + side);
    for (let alongM = FROM_EDGE_M + 0.3; alongM < distance(from, to); alongM += PLOT_M) {
      const at = { ...fromPose(start, alongM, FROM_EDGE_M), heading: start.heading };
      const roll = 100 * side + Math.floor(alongM);
      const hasRoom =
        edges.every((edge) => leftOf(edge, at) > FROM_EDGE_M - 0.1) &&
        taken.every((other) => distance(other, at) > PLOT_M - 0.1) &&
        (!above || distanceToConvex(above.outline, at) > 1.3);
      if (!hasRoom || dice(style.seed, roll) > FILLED_SHARE) continue;
      taken.push(at);
      choose(row, style.seed, roll + 50)(model, at, topM, style);
    }
  });
}

/** A prism on a roof, with its shadow. */
export function addBlock(
  model: Model,
  outline: Polygon,
  bottomM: number,
  topM: number,
  colour: Rgb,
  top: Finish,
): void {
  const { alongX, alongY, shadowLength } = model.daylight.sun;
  // Short enough to stay on the roof.
  const thrownM = Math.min(0.9, 0.6 * shadowLength * (topM - bottomM));
  const shadow = outline.map(({ x, y }) => ({ x: x + thrownM * alongX, y: y + thrownM * alongY }));
  model.top(shadow, bottomM, SHADOW, { isUnlit: true, alpha: 0.32 });
  model.sides(outline, bottomM, topM, colour);
  model.top(outline, topM, colour, top);
}
