import { fromPose, headingTo } from '../../../../shared/src/geometry/polygons.ts';
import { distance, type Vector } from '../../../../shared/src/geometry/vector.ts';
import type { Panel } from '../../../../shared/src/world/city/city.ts';
import { mixed, scaled, type Rgb } from '../gpu/colour.ts';
import { atHeight } from '../sketch/features.ts';
import { CHARCOAL } from '../sketch/paints.ts';
import type { Model } from './model.ts';
import { OVERHANG_M } from './perspective.ts';
import type { SkinName } from './skins.ts';

/** What one building is made of, and how much of it to model. */
export interface Style {
  seed: number;
  isDetailed: boolean;
  isDark: boolean;
  wall: Rgb;
  trim: Rgb;
  roof: Rgb;
  accent: Rgb;
  neon: Rgb;
  foliage: Rgb;
  windows: SkinName;
}

const AWNING = { topM: 3.5, hemM: 3, stripePairM: 0.9 };
const RAILING_M = 1;
const PORCH_LIGHT: Rgb = [0.8, 0.6, 0.32];

export function addPanel(model: Model, panel: Panel, style: Style): void {
  const { kind, bottomM, topM, columns, rows } = panel;
  const cells = [columns, rows] as const;
  if (kind === 'sign') {
    model.upright(panel, bottomM, topM, style.isDark ? style.neon : style.accent, { isUnlit: style.isDark });
  } else {
    const colour = kind === 'shopWindow' ? mixed(style.accent, CHARCOAL, 0.5) : style.wall;
    model.upright(panel, bottomM, topM, colour, { skin: kind === 'window' ? style.windows : kind, cells });
  }
}

/** What a panel throws out over the pavement: an awning, a porch, balconies, and its light. */
export function addProjections(model: Model, panel: Panel, style: Style): void {
  const { kind, from, to, bottomM, topM, rows } = panel;
  const lengthM = distance(from, to);
  const start = { ...from, heading: headingTo(from, to) };
  const outFrom = (alongM: number, outM: number): Vector => fromPose(start, alongM, -outM);
  const shelf = [0.3, lengthM - 0.3].map((alongM) => outFrom(alongM, OVERHANG_M));
  const root = [lengthM - 0.3, 0.3].map((alongM) => outFrom(alongM, 0));
  const wall = { from, to };
  if (kind === 'shopWindow') {
    const canvas = [...atHeight(shelf, AWNING.hemM), ...atHeight(root, AWNING.topM)];
    const cells = [Math.round(lengthM / AWNING.stripePairM), 1] as const;
    // After dark it is lit from beneath.
    model.face(canvas, style.accent, { skin: 'stripes', cells, wall, isUnlit: style.isDark });
    const colour = scaled(mixed(style.neon, PORCH_LIGHT, 0.3), 0.8);
    model.lights.push({ ...outFrom(lengthM / 2, 1.5), reachM: 11, colour });
  } else if (kind === 'door') {
    model.top([...shelf, ...root], AWNING.hemM, style.trim, { wall });
    model.lights.push({ ...outFrom(lengthM / 2, 1.5), reachM: 9, colour: PORCH_LIGHT });
  } else if (kind === 'window' && bottomM === 0 && lengthM > 8) {
    model.lights.push({ ...outFrom(lengthM / 2, 1), reachM: 11, colour: scaled(PORCH_LIGHT, 0.5) });
  } else if (kind === 'balcony') {
    for (let row = 0; row < rows; row++) {
      const floorM = bottomM + (row * (topM - bottomM)) / rows;
      model.top([...shelf, ...root], floorM, style.trim, { wall });
      model.upright({ from: shelf[0], to: shelf[1] }, floorM, floorM + RAILING_M, CHARCOAL, { wall, alpha: 0.7 });
    }
  }
}
