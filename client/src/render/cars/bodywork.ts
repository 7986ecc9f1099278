import { clamp } from '../../../../shared/src/geometry/scalar.ts';
import type { Vector } from '../../../../shared/src/geometry/vector.ts';

// The car's shape, in metres from its centre with x forward and y to the left. The paint and the normals both follow it.

/** A rounded volume, mirrored about the car's middle, given at evenly spaced stations from back to front. */
export interface Part {
  backM: number;
  frontM: number;
  halfWidthsM: readonly number[];
  heightsM: readonly number[];
  /** How far its top falls away towards its sides. */
  crownM: number;
  gloss: number;
}

export const TYRE = { lengthM: 0.74, widthM: 0.4, asideM: 0.8 };

export const FRONT_WING: Part = {
  backM: 1.8,
  frontM: 2.2,
  crownM: 0.03,
  gloss: 0.6,
  halfWidthsM: [0.96, 0.96, 0.96, 0.9, 0.3],
  heightsM: [0.34, 0.26, 0.2, 0.16, 0.08],
};
export const SIDEPODS: Part = {
  backM: -1.75,
  frontM: 0.78,
  crownM: 0.42,
  gloss: 1,
  halfWidthsM: [0.4, 0.5, 0.58, 0.84, 0.95, 0.96, 0.92, 0.66],
  heightsM: [0.36, 0.45, 0.52, 0.58, 0.62, 0.64, 0.62, 0.44],
};
export const FUSELAGE: Part = {
  backM: -2,
  frontM: 2.16,
  crownM: 0.3,
  gloss: 1,
  halfWidthsM: [0.16, 0.34, 0.47, 0.52, 0.5, 0.46, 0.38, 0.31, 0.26, 0.12],
  heightsM: [0.5, 0.72, 0.88, 0.94, 0.9, 0.82, 0.72, 0.62, 0.5, 0.3],
};
export const CANOPY: Part = {
  backM: -0.22,
  frontM: 1.06,
  crownM: 0.3,
  gloss: 1,
  halfWidthsM: [0.24, 0.33, 0.36, 0.35, 0.32, 0.25, 0.07],
  heightsM: [1.04, 1.12, 1.14, 1.12, 1.05, 0.93, 0.74],
};
export const REAR_WING: Part = {
  backM: -2.2,
  frontM: -1.76,
  crownM: 0.02,
  gloss: 0.7,
  halfWidthsM: [0.88, 0.88, 0.88],
  heightsM: [1.12, 1, 0.98],
};

/** Lowest first. */
const PARTS = [FRONT_WING, SIDEPODS, FUSELAGE, CANOPY, REAR_WING];
const OUTLINE_POINTS = 32;
const NUDGE_M = 0.01;

export function outline(part: Part): Vector[] {
  const left = Array.from({ length: OUTLINE_POINTS + 1 }, (_, i) => {
    const x = part.backM + ((part.frontM - part.backM) * i) / OUTLINE_POINTS;
    return { x, y: along(part, part.halfWidthsM, x) };
  });
  return [...left, ...left.map(({ x, y }) => ({ x, y: -y })).reverse()];
}

/** The unit normal's level part, and the gloss, of whatever is on top at a point. */
export function finishAt(x: number, y: number): Vector & { gloss: number } {
  const part = PARTS.findLast((p) => x >= p.backM && x <= p.frontM && Math.abs(y) <= along(p, p.halfWidthsM, x));
  if (!part) return { x: 0, y: 0, gloss: 0 };
  const slopeX = (heightAt(part, x + NUDGE_M, y) - heightAt(part, x - NUDGE_M, y)) / (2 * NUDGE_M);
  const slopeY = (heightAt(part, x, y + NUDGE_M) - heightAt(part, x, y - NUDGE_M)) / (2 * NUDGE_M);
  const length = Math.hypot(slopeX, slopeY, 1);
  return { x: -slopeX / length, y: -slopeY / length, gloss: part.gloss };
}

function heightAt(part: Part, x: number, y: number): number {
  const across = y / along(part, part.halfWidthsM, x);
  return along(part, part.heightsM, x) - part.crownM * (0.6 * across ** 2 + 0.4 * across ** 6);
}

/** A Catmull-Rom curve through the values at a part's stations. */
function along({ backM, frontM }: Part, values: readonly number[], x: number): number {
  const last = values.length - 1;
  const exact = clamp((x - backM) / (frontM - backM), 0, 1) * last;
  const i = Math.min(last - 1, Math.floor(exact));
  const t = exact - i;
  const [from, to] = [values[i], values[i + 1]];
  const leaving = i > 0 ? (to - values[i - 1]) / 2 : to - from;
  const arriving = i + 1 < last ? (values[i + 2] - from) / 2 : to - from;
  return from + t * t * (3 - 2 * t) * (to - from) + t * (1 - t) * ((1 - t) * leaving - t * arriving);
}
