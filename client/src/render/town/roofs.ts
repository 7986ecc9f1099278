import {
  convexInset,
  edgesOf,
  fromPose,
  headingTo,
  middleOf,
  partWay,
  rectangle,
  type Segment,
} from '../../../../shared/src/geometry/polygons.ts';
import { TAU } from '../../../../shared/src/geometry/scalar.ts';
import { distance, type Vector } from '../../../../shared/src/geometry/vector.ts';
import type { Solid } from '../../../../shared/src/world/city/city.ts';
import { mixed, scaled, type Rgb } from '../gpu/colour.ts';
import { dice } from '../gpu/dice.ts';
import { atHeight } from '../sketch/features.ts';
import { STEEL, TIMBER, WHITE } from '../sketch/paints.ts';
import type { Style } from './facades.ts';
import type { Finish, Model } from './model.ts';
import { inwards, rimOf } from './rims.ts';
import { addBlock, addClutter, SHADOW } from './roof-clutter.ts';

const PARAPET_M = 0.4;
const NEON_SHARE = 0.45;
const NEON_GLOW_M = 2.6;
/** A parapet's shadow, or a tube's glow. */
const WASH: Finish = { isUnlit: true, alpha: 0.4, fades: true };
const BEACON: Rgb = [1, 0.2, 0.15];
const CHIMNEY: Rgb = [0.6, 0.36, 0.28];

/** `above` is the plant room or spire that stands on it, if any. */
export function addFlatRoof(model: Model, solid: Solid, above: Solid | undefined, style: Style): void {
  const { outline, bottomM, topM } = solid;
  const deck = mixed(style.roof, scaled(STEEL, 0.7), 0.35 + 0.45 * dice(style.seed, 9));
  if (style.isDetailed) model.sides(outline, bottomM, topM, style.trim);
  else model.top(outline, topM, style.trim);
  model.top(style.isDetailed ? outline : convexInset(outline, 1), topM, deck, { skin: 'felt' });
  const isNeon = style.isDark && (above?.kind === 'spire' || dice(style.seed, 10) < NEON_SHARE);
  if (!style.isDetailed && !isNeon) return;
  if (style.isDetailed) {
    const [colour, widthM] = isNeon ? [style.neon, NEON_GLOW_M] : [SHADOW, 3 * PARAPET_M];
    for (const strip of rimOf(outline, widthM)) model.top(strip, topM, colour, WASH);
    if (isNeon) for (const edge of edgesOf(outline)) addNeonGlow(model, edge, topM, style.neon);
  }
  for (const strip of rimOf(outline, isNeon ? PARAPET_M / 2 : PARAPET_M))
    model.top(strip, topM, isNeon ? style.neon : style.trim, { isUnlit: isNeon });
  if (style.isDetailed) addClutter(model, solid, above, style);
}

/** Hipped, with its ridge between the middles of its shorter sides. */
export function addPitchedRoof(model: Model, { outline, bottomM, topM }: Solid, style: Style): void {
  const eaves = inwards(outline, -0.3);
  const first = distance(eaves[0], eaves[1]) >= distance(eaves[1], eaves[2]) ? 0 : 1;
  const [a, b, c, d] = eaves.map((_, i) => eaves[(first + i) % 4]);
  const ends = [middleOf([d, a]), middleOf([b, c])];
  const hip = Math.min(0.42, (0.45 * distance(b, c)) / distance(a, b));
  const [west, east] = [hip, 1 - hip].map((share) => partWay(ends[0], ends[1], share));
  for (const [foot, ridge] of [
    [[b, c], [east]],
    [[d, a], [west]],
    [
      [a, b],
      [east, west],
    ],
    [
      [c, d],
      [west, east],
    ],
  ])
    model.face([...atHeight(foot, bottomM), ...atHeight(ridge, topM)], style.roof, { skin: 'tiles' });
  if (!style.isDetailed) return;
  const heading = headingTo(west, east);
  model.top(
    rectangle({ ...middleOf([west, east]), heading }, distance(west, east), 0.3),
    topM,
    scaled(style.roof, 1.2),
  );
  for (const [roll, [from, to]] of [[a, b] as const, [c, d] as const].entries()) {
    if (dice(style.seed, 11 + roll) < 0.3) continue;
    const ridge = roll === 0 ? [west, east] : [east, west];
    const on = (along: number, up: number): number[] => {
      const { x, y } = partWay(partWay(from, to, along), partWay(ridge[0], ridge[1], along), up);
      return [x, y, bottomM + up * (topM - bottomM)];
    };
    const half = 0.9 / distance(from, to);
    for (const along of [0.32, 0.68]) {
      const light = [on(along - half, 0.3), on(along + half, 0.3), on(along + half, 0.5), on(along - half, 0.5)];
      const skin = dice(style.seed, 100 * along + roll) < 0.5 ? 'skylight' : 'solar';
      model.face(light.flat(), style.trim, { skin, cells: [1, 1] });
    }
  }
  addBlock(model, rectangle({ ...west, heading }, 0.9, 1.5), topM - 0.4, topM + 1.2, CHIMNEY, {
    skin: 'vent',
    cells: [1, 2],
  });
}

/** What a tube along the parapet throws down the wall, and on the pavement. */
function addNeonGlow(model: Model, { from, to }: Segment, topM: number, colour: Rgb): void {
  const footM = Math.max(0, topM - 2 * NEON_GLOW_M);
  model.face([...atHeight([to, from], topM), ...atHeight([from, to], footM)], colour, WASH);
  if (distance(from, to) > 8) model.lights.push({ ...middleOf([from, to]), reachM: 13, colour: scaled(colour, 0.7) });
}

/** A glass lantern, a roof garden, or a room with more clutter on top. */
export function addPlantRoom(model: Model, solid: Solid, style: Style): void {
  if (!style.isDetailed) return;
  const { outline, bottomM, topM } = solid;
  const roll = dice(style.seed, 13);
  if (roll < 0.3) {
    addBlock(model, outline, bottomM, bottomM + 0.8, style.trim, {});
    model.top(convexInset(outline, 0.3), bottomM + 0.8, scaled(STEEL, 0.6), { skin: 'lantern' });
  } else if (roll < 0.6) {
    addBlock(model, outline, bottomM, bottomM + 0.5, scaled(TIMBER, 1.2), { skin: 'decking' });
    model.top(convexInset(outline, 1.2), bottomM + 0.5, mixed(style.foliage, TIMBER, 0.15), { skin: 'turf' });
    for (const corner of convexInset(outline, 0.6)) addParasol(model, corner, bottomM + 2, style);
  } else {
    addBlock(model, outline, bottomM, topM, mixed(style.wall, STEEL, 0.6), { skin: 'felt' });
    addClutter(model, solid, undefined, { ...style, seed: style.seed + 1 });
  }
}

function addParasol(model: Model, centre: Vector, heightM: number, { accent, isDark }: Style): void {
  const hem = Array.from({ length: 8 }, (_, i) => fromPose({ ...centre, heading: (TAU * i) / 8 }, 1.2, 0));
  edgesOf(hem).forEach(({ from, to }, i) => {
    const gore = [...atHeight([from, to], heightM), centre.x, centre.y, heightM + 0.4];
    model.face(gore, scaled(i % 2 === 0 ? accent : WHITE, isDark ? 0.75 : 1), { isUnlit: isDark });
  });
}

export function addSpire(model: Model, { outline, bottomM, topM }: Solid, style: Style): void {
  const tip = middleOf(outline);
  const colour = style.isDark ? mixed(style.neon, STEEL, 0.3) : ([0.36, 0.62, 0.56] as const);
  for (const { from, to } of edgesOf(outline))
    model.face([...atHeight([from, to], bottomM), tip.x, tip.y, topM], colour, { skin: 'decking' });
  model.top(rectangle({ ...tip, heading: 0 }, 0.8, 0.8), topM, BEACON, { isUnlit: true });
}
