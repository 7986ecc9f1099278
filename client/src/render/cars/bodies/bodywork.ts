import { clamp } from '../../../../../shared/src/geometry/scalar.ts';
import type { Vector } from '../../../../../shared/src/geometry/vector.ts';

// A car's shape, in metres from its centre with x forward and y to the left. The paint and the normals both follow it.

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

export type Pen = CanvasRenderingContext2D;

export interface TyreSize {
  lengthM: number;
  widthM: number;
}

export interface Paintwork {
  colour: string;
  /** Contrasts with it. */
  trim: string;
  /** Paints one side of the driver's pattern. */
  pattern: () => void;
}

/** One shape of car, at the size that it is drawn for. */
export interface Bodywork {
  lengthM: number;
  widthM: number;
  /** The front wheels steer, so they are drawn apart from the body, and beneath it. */
  frontTyre: TyreSize & { aheadM: number; asideM: number };
  /** Lowest first. */
  parts: readonly Part[];
  /** One side of its shadow, as an SVG path. */
  silhouette: string;
  roundel: { aheadM: number; radiusM: number };
  paint(pen: Pen, paintwork: Paintwork): void;
}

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
export function finishAt({ parts }: Bodywork, x: number, y: number): Vector & { gloss: number } {
  const part = parts.findLast((p) => x >= p.backM && x <= p.frontM && Math.abs(y) <= along(p, p.halfWidthsM, x));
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
