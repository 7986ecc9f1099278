import { TAU } from '../../../../shared/src/geometry/scalar.ts';
import type { Rgb } from '../gpu/colour.ts';
import { MATERIAL, type Cell, type Material } from './materials.ts';
import type { Sketch } from './sketch.ts';

/** A rectangle in a sketch's frame. */
export type Plan = readonly [x0: number, y0: number, x1: number, y1: number];

const BAY_M = 2.8;
const STOREY_M = 2.7;

export function centred(lengthM: number, widthM: number, x = 0, y = 0): Plan {
  return [x - lengthM / 2, y - widthM / 2, x + lengthM / 2, y + widthM / 2];
}

/** A plan's corners at a height, or sloping from `z` at its y0 side to `farZ` at its y1 side. */
export function level([x0, y0, x1, y1]: Plan, z: number, farZ = z): number[] {
  return [x0, y0, z, x1, y0, z, x1, y1, farZ, x0, y1, farZ];
}

export function ring(sides: number, radiusM: number, z: number, x = 0, y = 0): number[] {
  const points: number[] = [];
  for (let i = 0; i < sides; i++) {
    points.push(x + radiusM * Math.cos((TAU * i) / sides), y + radiusM * Math.sin((TAU * i) / sides), z);
  }
  return points;
}

/** The sides between two outlines with the same number of corners. */
export function loft(sketch: Sketch, foot: number[], top: number[], colour: Rgb, material?: Material): void {
  for (let b = 0, a = foot.length - 3; b < foot.length; a = b, b += 3) {
    const side = [foot[a], foot[a + 1], foot[a + 2], foot[b], foot[b + 1], foot[b + 2]];
    side.push(top[b], top[b + 1], top[b + 2], top[a], top[a + 1], top[a + 2]);
    sketch.face(side, colour, material, material === MATERIAL.facade ? baysAndStoreys(side) : undefined);
  }
}

/** Whole numbers of each, so that no window is cut by a corner. */
function baysAndStoreys([x0, y0, z0, x1, y1, , , , z1]: number[]): Cell {
  return [
    0,
    0,
    Math.max(1, Math.round(Math.hypot(x1 - x0, y1 - y0) / BAY_M)),
    Math.max(1, Math.round((z1 - z0) / STOREY_M)),
  ];
}

export function box(sketch: Sketch, plan: Plan, z0: number, z1: number, colour: Rgb, material?: Material): void {
  const top = level(plan, z1);
  loft(sketch, level(plan, z0), top, colour, material);
  sketch.face(top, colour, material);
}

/** A box along x with no ends, which would show as ticks where one meets the next. */
export function beam(sketch: Sketch, plan: Plan, z0: number, z1: number, colour: Rgb, material?: Material): void {
  const [x0, y0, x1, y1] = plan;
  sketch.face([x0, y0, z0, x1, y0, z0, x1, y0, z1, x0, y0, z1], colour, material);
  sketch.face([x1, y1, z0, x0, y1, z0, x0, y1, z1, x1, y1, z1], colour, material);
  sketch.face(level(plan, z1), colour, material);
}

/** A thin upright, as two crossed sheets. */
export function post(sketch: Sketch, x: number, y: number, z0: number, z1: number, halfM: number, colour: Rgb): void {
  if (sketch.isCoarse) return;
  for (const [dx, dy] of [
    [halfM, 0],
    [0, halfM],
  ]) {
    const sheet = [x - dx, y - dy, z0, x + dx, y + dy, z0, x + dx, y + dy, z1, x - dx, y - dy, z1];
    sketch.decal(sheet, colour);
    sketch.shadow(sheet, Math.min(1, 0.4 + 3 * halfM));
  }
}

/** A roof whose ridge runs along x, and stops `hipM` short of each end. */
export function pitchedRoof(
  sketch: Sketch,
  plan: Plan,
  eavesZ: number,
  ridgeZ: number,
  hipM: number,
  colour: Rgb,
  material: Material,
): void {
  const [x0, y0, x1, y1] = plan;
  const middle = (y0 + y1) / 2;
  const west = [x0 + hipM, middle, ridgeZ];
  const east = [x1 - hipM, middle, ridgeZ];
  if (hipM > 0) {
    sketch.face([x1, y0, eavesZ, x1, y1, eavesZ, ...east], colour, material);
    sketch.face([x0, y1, eavesZ, x0, y0, eavesZ, ...west], colour, material);
  }
  sketch.face([x0, y0, eavesZ, x1, y0, eavesZ, ...east, ...west], colour, material);
  sketch.face([x1, y1, eavesZ, x0, y1, eavesZ, ...west, ...east], colour, material);
}

/** A broken line on the ground along x, from `-halfM` to `halfM`, in whole dashes with equal gaps. */
export function dashes(sketch: Sketch, halfM: number, y: number, spacingM: number, widthM: number, colour: Rgb): void {
  const count = Math.max(1, Math.round((2 * halfM) / spacingM));
  for (let i = 0; i < count; i++)
    sketch.decal(level(centred((0.9 * halfM) / count, widthM, halfM * ((2 * i + 1) / count - 1), y), 0), colour);
}
